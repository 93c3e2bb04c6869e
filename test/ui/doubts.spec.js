import { compare, openRun, result } from './charts.js';
import { button, chart, expect, expectSound, field, rowsOf, tab, test } from './fixtures.js';
import { STANDING_WAVE } from './studies.js';

/** Its energy grows at the longer step. */
const cubic = (name, steps) => ({
  name,
  equation: { f: '-u^3' },
  domain: { ...STANDING_WAVE.domain, n: 64 },
  initial: { u: '2*cos(x)' },
  time: { end: 100, steps },
  methods: ['lie'],
  observe: STANDING_WAVE.observe,
});

/** 200 periods of u = cos t · cos x, and an observable that stays 1. */
const LONG_WAVE = {
  ...STANDING_WAVE,
  time: { end: '400*pi', steps: 10_000 },
  observe: { left: { at: [0] }, level: { max: '1' } },
};

const numbersIn = async (cells) => (await cells.allTextContents()).map((text) => Number(text.replace('−', '-')));

test('doubts show on a run, on its charts and in a comparison', async ({ page, lab }) => {
  const { doubts } = await openRun(page, lab, cubic('Coarse', 1000));
  expect(doubts.map(({ kind }) => kind)).toContain('drift');
  for (const { message } of doubts) await expect(field(page, 'Doubts')).toContainText(message);
  for (const name of ['u', 'Space–time', 'left']) await expect(field(page, `${name} chart`)).toContainText('In doubt');
  await expectSound(page);

  await compare(page, lab, { ...cubic('Fine', 10_000), methods: ['bm02'] }, cubic('Coarse', 1000));
  await expect(field(page, 'Doubts')).toHaveCount(1);
  await expect(field(page, 'Solutions overlaid chart').getByRole('button', { name: /in doubt/ })).toHaveText(/^\s*B: /);
  await expect(field(page, 'B − A chart')).toContainText('In doubt');
  await expectSound(page);
  await tab(page, 'Results').click();
  await expect(result(page, 'Energy drift')).toHaveText(['', doubts.find(({ kind }) => kind === 'drift').message]);
});

test('statistics follow a fast oscillation, whose chart is an envelope until it is zoomed', async ({ page, lab }) => {
  await openRun(page, lab, { ...LONG_WAVE, output: { samples: 10_001 } });
  const [left, level] = [0, 1].map((row) => rowsOf(page, 'Statistics').nth(row).getByRole('cell'));
  await expect(level.nth(3)).toHaveText('none: it is constant');
  expect(await numbersIn(left)).toEqual([-1, 1, 0, 1, 400].map((value) => expect.closeTo(value, 2)));

  // Each column of pixels holds half a period or more, so the curve fills the chart from −1 to 1.
  await expect(chart(page, 'left')).toHaveAttribute('data-points', '10001');
  const inked = () =>
    chart(page, 'left')
      .locator('canvas')
      .evaluate((canvas) => {
        const { left, top, width, height } = JSON.parse(canvas.dataset.area);
        const { data } = canvas.getContext('2d').getImageData(left + 2, top + height / 4, width - 8, 1);
        const isBlue = (red, at) => at % 4 === 0 && data[at + 2] > red + 60 && data[at + 3] > 100;
        return data.filter(isBlue).length / (data.length / 4);
      });
  await expect.poll(inked).toBeGreaterThan(0.95);
  await button(page, 'Adjust left').click();
  await field(page, 't to').fill('20');
  await expect.poll(inked).toBeLessThan(0.2);

  await openRun(page, lab, { ...LONG_WAVE, output: { samples: 150 } });
  await expect(field(page, 'left chart')).toContainText('These samples skip oscillations.');
  await expect(left.nth(3)).toHaveText('too few samples');
});

test('a comparison says when frames skip oscillations, and gives the statistics of each run', async ({ page, lab }) => {
  const faster = { name: 'Faster', equation: { f: 0, speed: 2 }, exact: { u: 'cos(2*t)*cos(x)' } };
  await compare(page, lab, LONG_WAVE, { ...LONG_WAVE, ...faster });
  // The frames are a whole number of periods apart, so that only the observable moves.
  await expect(field(page, 'Frames')).toHaveText([/skip oscillations/, /skip oscillations/]);
  await tab(page, 'Over time').click();
  await expect(field(page, 'B − A chart')).toContainText('This map skips oscillations.');
  await expect(field(page, 'Difference against time chart')).toContainText('skip oscillations');
  await tab(page, 'Results').click();
  await expect(result(page, 'left, angular frequency')).toHaveCount(2);
  expect(await numbersIn(result(page, 'left, angular frequency'))).toEqual([1, 2].map((w) => expect.closeTo(w, 2)));
});
