import { colourAt, compare, rangeOf, readAt, result } from './charts.js';
import {
  button,
  chart,
  downloaded,
  expect,
  expectSound,
  field,
  restart,
  rowsOf,
  tab,
  test,
  visit,
} from './fixtures.js';
import { planeWave, slanted, sphere, TWO_FIELDS } from './problems.js';
import { CONVERGENCE, STANDING_WAVE } from './studies.js';
import { amplitude, freeWave } from '../support/waves.js';

const { sin, cos, sqrt, PI } = Math;

const rounded = (value) => String(Number(value.toPrecision(3)));
const numberIn = async (cell) => Number((await cell.textContent()).replace('−', '-'));
const l2 = (page) => rowsOf(page, 'Norms of the difference').getByRole('cell').nth(2);
const legend = (page, name) => field(page, `${name} chart`).getByRole('button', { name: /^[A-H]: / });

async function exported(page, name) {
  await button(page, 'Export').click();
  return String((await downloaded(page, () => page.getByRole('menuitem', { name }).first().click())).buffer);
}

test('runs on different grids differ by what the mathematics and the command line say', async ({ page, lab }) => {
  const domain = { ...STANDING_WAVE.domain, n: 24 };
  const doubled = { name: 'Doubled', domain, parameters: { a: 2 }, exact: { u: 'a*cos(t)*cos(x)' } };
  const [a, b] = await compare(page, lab, STANDING_WAVE, { ...STANDING_WAVE, ...doubled });

  const inputs = rowsOf(page, 'Inputs that differ');
  await expect(inputs.filter({ hasText: 'parameters.a' }).getByRole('cell')).toHaveText(['', '2']);
  await expect(inputs.filter({ hasText: 'equation.f' })).toHaveCount(0);
  await expect(chart(page, 'Solutions overlaid')).toHaveAttribute('data-points', '40');

  // The difference is cos t · cos x, whose L² norm is √π · cos t.
  await expect(l2(page)).toHaveText((sqrt(PI) * cos(1)).toPrecision(3));
  const { differences } = await lab.command('compare', a.runs[0].id, b.runs[0].id);
  await expect(l2(page)).toHaveText(differences[0].norms.l2.toPrecision(3));
  await expect(page.getByText('The grids differ')).toBeVisible();
  await expectSound(page);

  await field(page, 'Time').fill('0');
  await expect(l2(page)).toHaveText('1.77');
  await expect(field(page, 'Solutions overlaid chart')).toContainText(/t = 0(?![.\d])/);

  await tab(page, 'Over time').click();
  await expect(chart(page, 'Difference against time')).toHaveAttribute('data-points', '11');
  const gap = await readAt(page, 'B − A', 0.1, 0.4);
  expect(gap['δu']).toBeCloseTo(cos(gap.t) * cos(gap.x), 3);
  await expectSound(page);
  // The energy densities are a²/2 times the same function.
  await field(page, 'Show').selectOption('Energy density');
  const density = ((sin(gap.t) * cos(gap.x)) ** 2 + (cos(gap.t) * sin(gap.x)) ** 2) / 2;
  await expect
    .poll(async () => (await readAt(page, 'B − A', 0.1, 0.4))['difference in energy density'])
    .toBeCloseTo(3 * density, 3);
});

test('studies are overlaid, and solutions that cannot be subtracted say why', async ({ page, lab }) => {
  await visit(page, 'Compare');
  await expect(page.getByText('Pick two to eight')).toBeVisible();
  const wider = { ...CONVERGENCE, name: 'Wider', domain: { ...CONVERGENCE.domain, bounds: [[0, '4*pi']] } };
  await compare(page, lab, CONVERGENCE, wider);
  await expect(rowsOf(page, 'Inputs that differ')).toHaveText([/domain.bounds/]);
  await expect(chart(page, 'Convergence')).toHaveAttribute('data-points', '12');
  await expectSound(page);
  await tab(page, 'Solutions').click();
  await expect(rowsOf(page, 'Norms of the difference')).toContainText('boxes differ');
  await button(page, 'Remove B from the comparison').click();
  await expect(page.getByText('Pick two to eight')).toBeVisible();
});

test('sweeps are overlaid with linked choices, and are exported, saved and kept as they are seen', async ({
  page,
  lab,
}) => {
  const sweep = { a: [1, 2, 3] };
  const waves = [freeWave('Light', { m: 0 }, { sweep }), freeWave('Heavy', { m: 1 }, { sweep })];
  await compare(page, lab, ...waves);
  await expect(chart(page, 'Sweeps overlaid')).toHaveAttribute('data-points', '6');
  await expect(chart(page, 'Difference from A')).toHaveAttribute('data-points', '3');
  await expect(legend(page, 'Sweeps overlaid')).toHaveText([/A: m = 0/, /B: m = 1/]);
  const colours = (name) =>
    legend(page, name).evaluateAll((all) => all.map((it) => it.innerHTML.match(/#[0-9a-f]{6}|rgb\(.*?\)/)[0]));
  const inSweep = await colours('Sweeps overlaid');
  expect(new Set(inSweep).size).toBe(2);
  await expectSound(page);

  await tab(page, 'Solutions').click();
  await field(page, 'a').selectOption('3');
  await field(page, 'Time').fill('5');
  await expect(l2(page)).toHaveText((sqrt(PI) * (amplitude(3, 0, 0.5) - amplitude(3, 1, 0.5))).toPrecision(3));
  expect(await colours('Solutions overlaid')).toEqual(inSweep);
  const svg = await exported(page, /^SVG/);
  for (const text of ['at t = 0.5', 'B: m = 1', 'At a = 3.']) expect(svg).toContain(text);

  await tab(page, 'Results').click();
  await expect(result(page, 'parameters.a')).toHaveText(['3', '3']);
  expect(await numberIn(result(page, 'left at the end').last())).toBeCloseTo(amplitude(3, 1), 5);
  await expectSound(page);
  expect(await exported(page, /^CSV/)).toContain(String(amplitude(3, 1)).slice(0, 12));

  await button(page, 'Save').click();
  await field(page, 'Name').fill('Two <masses>');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Two <masses>');
  await field(page, 'Linked').uncheck();
  await field(page, 'Run of A').selectOption({ index: 0 });
  await expect(result(page, 'parameters.a')).toHaveText(['1', '3']);

  await restart(page, lab);
  await visit(page, 'Compare');
  await expect(result(page, 'parameters.a')).toHaveText(['1', '3']);
  await button(page, 'Clear').click();
  await button(page, 'Two <masses>').click();
  await expect(result(page, 'parameters.a')).toHaveText(['3', '3']);
});

test('sweeps of two parameters are heat maps on one scale, with their difference', async ({ page, lab }) => {
  const sweep = { a: [1, 2, 3], m: [0, 1] };
  const until = (end) => freeWave(`Until ${end}`, {}, { sweep, time: { end, steps: 10 } });
  await compare(page, lab, until(1), until(2));
  await field(page, 'Result').selectOption('left at the end');
  const cell = await readAt(page, 'B − A', 0.85, 0.25);
  expect(cell).toMatchObject({ a: 3, m: 1 });
  expect(cell['difference in left at the end']).toBeCloseTo(amplitude(3, 1, 2) - amplitude(3, 1, 1), 3);
  expect(await rangeOf(page, 'A: end = 1', 'left at the end')).toEqual(
    await rangeOf(page, 'B: end = 2', 'left at the end'),
  );
  await expectSound(page);
});

test('a steady scale depends on the runs alone', async ({ page, lab }) => {
  const side = [0, 'pi'];
  const membrane = (a) => ({
    name: `Membrane ${a}`,
    parameters: { a },
    equation: { f: 0 },
    domain: { bounds: [side, side], n: 16 },
    initial: { u: 'a*sin(x)*sin(y)' },
    time: { end: 'pi/sqrt(2)', steps: 10 },
  });
  await compare(page, lab, membrane(1), membrane(3));
  await expect.poll(() => rangeOf(page, 'A: a = 1', 'u')).toEqual([-3, 3]);
  const atEnd = await colourAt(page, 'A: a = 1', 0.5, 0.5);
  for (const frame of ['0', '4', '10']) {
    await field(page, 'Time').fill(frame);
    await expect(l2(page)).toHaveText(rounded(PI * Math.abs(cos((PI * frame) / 10))));
    expect(await rangeOf(page, 'A: a = 1', 'u')).toEqual([-3, 3]);
    expect(await rangeOf(page, 'B − A', 'δu')).toEqual([-2, 2]);
  }
  await expect.poll(() => colourAt(page, 'A: a = 1', 0.5, 0.5)).toEqual(atEnd);
  await expectSound(page);
});

test('complex and named fields, spheres and walls with data are compared', async ({ page, lab }) => {
  const clear = () => button(page, 'Clear').click();
  await compare(page, lab, planeWave(0.75), planeWave(0));
  await expect(l2(page)).toHaveText((0.75 * sqrt(2 * PI)).toPrecision(3));
  for (const name of ['|u|', 'arg u']) await expect(chart(page, `Solutions overlaid, ${name}`)).toBeVisible();
  await expectSound(page);
  await clear();

  await compare(page, lab, TWO_FIELDS, { ...TWO_FIELDS, name: 'No b', exact: { ...TWO_FIELDS.exact, b: '0' } });
  await expect(l2(page)).toHaveText((2 * sqrt(PI) * -cos(3)).toPrecision(3));
  await expect(legend(page, 'Solutions overlaid, b')).toHaveText([/b₀ = 2\*cos/, /b₀ = 0/]);
  await clear();

  // ∫ (sin r / r)² 4πr² dr = 2π².
  await compare(page, lab, sphere(1), sphere(2));
  await expect(l2(page)).toHaveText(rounded(sqrt(2) * PI * cos(1)));
  await tab(page, 'Over time').click();
  expect(await readAt(page, 'B − A', 0.5, 0.5)).toHaveProperty('r');
  await clear();

  // The difference is x.
  await compare(page, lab, slanted(1), slanted(2), sphere(1));
  await expect(l2(page)).toHaveText(sqrt(PI ** 3 / 3).toPrecision(3));
  await expect(rowsOf(page, 'Norms of the difference').last()).toContainText('One is in a sphere');
  await tab(page, 'Results').click();
  await expect(result(page, 'Reference for errors').last()).toContainText('no exact solution or reference');
});
