import { button, chart, expect, pointAt, rowsOf, show, visit } from './fixtures.js';

/** Runs a study and opens its first run, which it gives. */
export async function openRun(page, lab, study) {
  const [run] = (await lab.run(study)).runs;
  await show(page, 'run', run.id);
  return run;
}

/** The numbers in the tooltip of a heat map, by their names. */
export async function readAt(page, name, across, down) {
  await expect(chart(page, name).locator('canvas')).toHaveAttribute('data-area');
  await pointAt(page, name, across, down);
  const lines = (await chart(page, name).locator('p').textContent()).replaceAll('−', '-').split('\n');
  return Object.fromEntries(lines.map((line) => line.split(': ')).map(([key, value]) => [key, Number(value)]));
}

/** The red, green and blue at a share of the width and height within a chart's axes. */
export const colourAt = (page, name, across, down) =>
  chart(page, name)
    .locator('canvas')
    .evaluate(
      (canvas, [across, down]) => {
        const { left, top, width, height } = JSON.parse(canvas.dataset.area);
        const [x, y] = [left + across * width, top + down * height].map((at) => at * devicePixelRatio);
        return [...canvas.getContext('2d').getImageData(x, y, 1, 1).data.slice(0, 3)];
      },
      [across, down],
    );

/** The ends of a chart's axis or colour scale, as its form for adjusting offers them. */
export async function rangeOf(page, name, axis) {
  const adjust = page.getByRole('button', { name: `Adjust ${name}`, exact: true });
  await adjust.click();
  const ends = ['from', 'to'].map((end) =>
    page.getByLabel(`${axis} ${end}`, { exact: true }).getAttribute('placeholder'),
  );
  const texts = await Promise.all(ends);
  await adjust.click();
  return texts.map((text) => Number(text.replace('−', '-')));
}

/** Runs the studies, picks each with Compare on its page, and opens the comparison. */
export async function compare(page, lab, ...studies) {
  const saved = [];
  for (const study of studies) {
    saved.push(await lab.run(study));
    await show(page, 'study', saved.at(-1).id);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(study.name);
    await button(page, 'Compare').click();
  }
  await visit(page, 'Compare');
  return saved;
}

/** The cells of a row in a comparison's table of results. */
export const result = (page, label) =>
  rowsOf(page, 'Results')
    .filter({ has: page.getByRole('rowheader', { name: label, exact: true }) })
    .getByRole('cell');
