import { readStudyText } from '../../src-solver/study/read.ts';
import {
  button,
  chart,
  choose,
  expect,
  expectSound,
  fact,
  field,
  restart,
  status,
  tab,
  test,
  visit,
  writeStudy,
} from './fixtures.js';
import { replaceStudyText } from '../support/study-text.js';
import { estimate, studyOf, studyText } from './editor.js';
import { STANDING_WAVE } from './studies.js';

test('a newcomer types an equation, mends a slip, and runs it', async ({ page }) => {
  await button(page, 'New study').click();
  await expect(chart(page, 'Initial data')).toHaveAttribute('data-points', '1024');
  await expect(chart(page, 'Spectrum of the initial data')).toBeVisible();
  await button(page, 'Formula and source of c_lie').click();
  await expect(page.getByRole('region', { name: 'Methods' })).toContainText('Zivcovich');

  const f = field(page, 'Force f(u, v, x, t)');
  await f.clear();
  await f.pressSequentially('u - snh(u)');
  await expect(f).toHaveAccessibleDescription(/snh.*sinh?/);
  await expect(field(page, 'Problems')).toContainText('Force f(u, v, x, t) Unknown name');
  await expect(button(page, 'Run')).toBeDisabled();
  await expectSound(page);

  await f.fill('u - u^3');
  await expect(field(page, 'Typeset equation').locator('annotation').first()).toContainText('u_{xx} + u - {u}^{3}');
  await expect(estimate(page)).toHaveText(/^1 run, /);
  await button(page, 'Run').click();
  await expect(status(page)).toHaveText('Done');
  await expect(fact(page, 'f')).toHaveText('u - u^3');
});

test('the form and the text are one study, which keeps its comments and survives a restart', async ({ page, lab }) => {
  const text =
    '# why\nequation: {f: 0}\ndomain: {bounds: [0, 1], n: 16}\ninitial: {u: sin(pi*x)}\ntime:\n  end: 1 # one\n  steps: 10\n';
  await writeStudy(page, text.replace('end:', 'ned:'));
  await expect(field(page, 'Problems')).toContainText('Did you mean "end"');
  await expect(page.locator('.cm-lintRange-error')).toBeVisible();
  await expectSound(page);

  await replaceStudyText(page, text);
  await tab(page, 'Form').click();
  await field(page, 'End').fill('2*pi');
  await button(page, 'Sweep equation.mass').click();
  await field(page, 'Mass m').fill('1 to 3');
  await expect(estimate(page)).toHaveText(/^3 runs, /);
  const edited = await studyText(page);
  expect(edited).toMatch(/^# why\n[^]*end: 2\*pi # one/);
  expect(readStudyText(edited).document.sweep).toEqual({ 'equation.mass': { from: 1, to: 3 } });

  await restart(page, lab);
  await visit(page, 'Editor');
  expect(await studyText(page)).toBe(edited);
});

test('the form can say what a study file can', async ({ page }) => {
  await visit(page, 'Editor');
  await button(page, 'Add a parameter').click();
  await field(page, 'Parameter').fill('gain');
  await field(page, 'Set by').selectOption('Steps and a grid');
  await field(page, 'Dimension').selectOption('2D');
  await field(page, 'Boundary').selectOption('Neumann');
  await field(page, 'Dealiasing').selectOption('⅔ rule');
  await field(page, 'Grid').selectOption('Several grids');
  await field(page, 'Values of n').fill('8, [16, 12]');
  await field(page, 'Source of v').selectOption('Random');
  await field(page, 'Steps given by').selectOption('Size τ');
  await field(page, 'ss68, Strang').check();
  await button(page, 'Your own splitting').click();
  await field(page, 'Steps of its own').check();
  await field(page, 'Reference').selectOption('A run of my choice');
  await field(page, 'Reference n').fill('32');
  await field(page, 'Measured').selectOption('Largest over time');
  await button(page, 'Add an observable').click();
  await field(page, 'Kind').selectOption('At a point');
  await field(page, 'Keep the fields').uncheck();
  await expect(estimate(page)).toHaveText(/^6 runs and /);

  expect(readStudyText(await studyText(page)).document).toMatchObject({
    parameters: { gain: 1 },
    domain: { bounds: { length: 2 }, boundary: 'neumann', dealias: true, refine: [8, [16, 12]] },
    initial: { v: { random: { regularity: 0, l2: 1, seed: 1 } } },
    time: { step: 15 / 600 },
    methods: ['c_lie4', 'ss68', { name: 'mine', splitting: { kicks: ['1/2', '1/2'], drifts: [1] }, steps: 100 }],
    reference: { n: 32 },
    error: { over: 'time' },
    observe: { peak: { at: [0, 0] } },
    output: { fields: false },
  });
});

test('an attached file is the initial data, also when the saved study opens as a draft', async ({ page }) => {
  await writeStudy(page, { ...STANDING_WAVE, exact: undefined });
  await tab(page, 'Form').click();
  await field(page, 'Source of u').selectOption('Data file');
  const values = Array.from({ length: 16 }, (_, j) => 3 * Math.cos((2 * Math.PI * j) / 16));
  const buffer = Buffer.from(['u', ...values].join('\r\n'));
  await choose(page, button(page, 'Attach a file for u'), [{ name: 'u0.csv', buffer }]);
  await expect(estimate(page)).toHaveText(/^1 run, /);
  await button(page, 'Run').click();
  expect(Number(await fact(page, 'left').first().filter({ hasText: /^\d/ }).textContent())).toBeCloseTo(
    3 * Math.cos(1),
    8,
  );

  await page.keyboard.press('Alt+n');
  await expect(field(page, 'Name of the study')).toHaveValue('My study');
  await page.goBack();
  await button(page, 'Open as draft').click();
  await expect(button(page, 'Detach u0.csv')).toBeVisible();
  await expect(estimate(page)).toHaveText(/^1 run, /);
});

test('the preview says how a file was read, and the form can interpolate it', async ({ page }) => {
  await writeStudy(page, { ...STANDING_WAVE, exact: undefined });
  await tab(page, 'Form').click();
  await field(page, 'Source of u').selectOption('Data file');
  const rows = Array.from({ length: 24 }, (_, j) => (2 * Math.PI * j) / 24).map((x) => `${x},${3 * Math.cos(x)},7`);
  const buffer = Buffer.from(['x,u,temperature', ...rows].join('\n'));
  await choose(page, button(page, 'Attach a file for u'), [{ name: 'other-grid.csv', buffer }]);
  await expect(field(page, 'Problems')).toContainText('interpolate');
  await field(page, 'Interpolate u onto the grid').check();
  await expect(field(page, 'How the data were read')).toContainText(
    /u is .* of other-grid.csv, read as .*interpolated/,
  );
  await expect(field(page, 'Warnings')).toContainText('temperature');
  await expectSound(page);
});

test('an unknown name becomes a parameter in one click, ahead of the parameter that needs it', async ({ page }) => {
  await writeStudy(page, { ...STANDING_WAVE, parameters: { b: '2*A' }, equation: { f: '-lambda*b*u' } });
  await button(page, 'Add the parameter A').click();
  await button(page, 'Add the parameter lambda').click();
  await expect(estimate(page)).toHaveText(/^1 run, /);
  expect(await studyText(page)).toContain('{"A": 1, "b":"2*A", "lambda": 1}');
});

test('the form sets a tolerance, padding, samples, a minimum and a stop', async ({ page }) => {
  await writeStudy(page, { ...STANDING_WAVE, methods: ['c_lie'] });
  await tab(page, 'Form').click();
  await field(page, 'Set by').selectOption('A tolerance');
  await field(page, 'Tolerance').fill('1e-8');
  await expect(field(page, 'Intervals n')).toHaveAttribute('placeholder', 'automatic');
  await field(page, 'c_lie, Corrected Lie').uncheck();
  await field(page, 'Dealiasing').selectOption('Padding');
  await field(page, 'Padding factor').fill('1.5');
  await field(page, 'Samples of observables').fill('500');
  await button(page, 'Add an observable').click();
  await field(page, 'Kind').last().selectOption('Minimum');
  await field(page, 'Stop the run when').fill('peak > 2');
  await expectSound(page);

  const study = await studyOf(page);
  expect(study).toMatchObject({
    error: { tolerance: 1e-8 },
    domain: { dealias: 1.5 },
    output: { samples: 500 },
    observe: { peak: { min: 'abs(u)' } },
  });
  expect([study.time, study.domain.n, study.methods]).toEqual([{ end: 1, stop: 'peak > 2' }, undefined, undefined]);
  await expect(estimate(page)).toHaveText('1 run, to a tolerance');
});
