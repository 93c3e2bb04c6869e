import { openRun, rangeOf, readAt } from './charts.js';
import { chart, expect, expectSound, fact, field, test } from './fixtures.js';
import { planeWave, slanted, sphere, TWO_FIELDS } from './problems.js';
import { STANDING_WAVE } from './studies.js';

const { sin, cos } = Math;
const readMap = (page) => readAt(page, 'Space–time', 0.35, 0.4);

async function showFormula(page, formula) {
  await field(page, 'Show').selectOption('Formula…');
  await field(page, 'Formula to show').fill(formula);
  await page.keyboard.press('Enter');
}

test('named fields each have their charts, facts and errors, and any formula of them is drawn', async ({
  page,
  lab,
}) => {
  await openRun(page, lab, TWO_FIELDS);
  for (const name of ['a', 'b', 'Error in a_t']) await expect(chart(page, name)).toHaveAttribute('data-points', '16');
  await expect(field(page, 'Spectrum chart').getByRole('button', { name: /^b_t/ })).toBeVisible();
  await expect(fact(page, 'Mass, speed of b')).toHaveText('0, 3');
  await expect(fact(page, 'Exact b')).toHaveText(TWO_FIELDS.exact.b);
  await field(page, 'Error in').selectOption('b');
  await expect(chart(page, 'Error in b')).toBeVisible();
  await field(page, 'Field').selectOption('b');
  const { x, t, b } = await readMap(page);
  expect(b).toBeCloseTo(2 * cos(3 * t) * sin(x), 3);
  await expectSound(page);

  await showFormula(page, 'u^2');
  await expect(field(page, 'Warnings')).toContainText('"u"');
  await showFormula(page, 'a*b_x');
  await expect(chart(page, 'a*b_x')).toBeVisible();
  expect((await readMap(page))['a*b_x']).toBeCloseTo(2 * cos(t) * cos(3 * t) * cos(x) ** 2, 3);
  await expect(field(page, 'Warnings')).toBeHidden();
});

test('a complex field is shown as modulus and phase, or by parts', async ({ page, lab }) => {
  await openRun(page, lab, planeWave(0.75));
  for (const name of ['|u|', 'arg u', 'Error in u']) await expect(chart(page, name)).toBeVisible();
  expect((await readMap(page))['|u|']).toBeCloseTo(0.75, 4);
  await field(page, 'Field').selectOption('arg u');
  const { x, t, 'arg u': phase } = await readMap(page);
  expect(phase).toBeCloseTo(x - 1.25 * t, 3);
  await expect(fact(page, 'Fields')).toHaveText('u, complex');
  await expectSound(page);

  await field(page, 'Show').selectOption('Real and imaginary parts');
  await expect(chart(page, 'Im u')).toBeVisible();
  expect((await readMap(page))['Re u']).toBeCloseTo(0.75 * cos(x - 1.25 * t), 3);
  await showFormula(page, 'u^2');
  await expect(field(page, 'Warnings')).toContainText('This must be real');
});

test('a sphere is drawn against r, and the energy density holds in it and between walls', async ({ page, lab }) => {
  await openRun(page, lab, sphere(1));
  const { r, t, u } = await readMap(page);
  expect(u).toBeCloseTo((cos(t) * sin(r)) / r, 3);
  await expect(field(page, 'Spectrum chart')).toContainText('that of r times the solution.');
  await expect(fact(page, 'Sphere')).toHaveText('radius 3.1415927');
  await expect(fact(page, 'Error')).toContainText('no exact solution or reference');
  await field(page, 'Show').selectOption('Energy density');
  await expect(chart(page, 'energy density')).toBeVisible();
  const [rate, slope] = [(sin(t) * sin(r)) / r, cos(t) * (cos(r) / r - sin(r) / r ** 2)];
  expect((await readMap(page))['energy density']).toBeCloseTo((rate ** 2 + slope ** 2) / 2, 3);
  await expectSound(page);

  await openRun(page, lab, slanted(2));
  await expect(fact(page, 'Boundary')).toHaveText('x: dirichlet to value pi*s');
  await field(page, 'Show').selectOption('Energy density');
  await expect(chart(page, 'energy density')).toBeVisible();
  const at = await readMap(page);
  expect(at['energy density']).toBeCloseTo(((sin(at.t) * sin(at.x)) ** 2 + (2 + cos(at.t) * cos(at.x)) ** 2) / 2, 2);
});

test('a damped run shows its energy and no drift, and a run without an energy says why', async ({ page, lab }) => {
  const damped = { equation: { f: '-v' }, exact: undefined, initial: { u: 'cos(x)' } };
  await openRun(page, lab, { ...STANDING_WAVE, ...damped });
  await expect(field(page, 'Energy chart')).toContainText('does not conserve energy');
  // E₀ = π/2, under a margin of a twentieth of the loss.
  expect((await rangeOf(page, 'Energy', 'E'))[1]).toBeCloseTo(Math.PI / 2, 1);

  const equation = { fields: { a: { f: 'b' }, b: { f: '-a' } } };
  await openRun(page, lab, { ...TWO_FIELDS, equation, exact: undefined, initial: { a: 'cos(x)', b: 0 } });
  await expect(fact(page, 'Energy')).toContainText('not the gradient of a potential');
  await field(page, 'Show').selectOption('Energy density');
  await expect(field(page, 'Warnings').last()).toContainText('There is no energy');
});
