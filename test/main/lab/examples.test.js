import { describe, expect, test } from 'vitest';
import published from '../../../assets/paper-figures.json';
import { workspace } from '../../support/kglab';

const run = (name, ...settings) => workspace().run(name, ...settings.flatMap((setting) => ['--set', setting]));
const orderOf = ({ orders }, method) => orders.find((fit) => fit.method === method).order;
const errorsOf = ({ runs }, method) => runs.filter((each) => each.method === method).map(({ error }) => error.energy);

function expectBetween(value, low, high) {
  expect(value).toBeGreaterThan(low);
  expect(value).toBeLessThan(high);
}

function expectNearPublished(study, figure, method) {
  expect(study.runs.filter((each) => each.method === method).map(({ steps }) => steps)).toEqual(
    published[figure][method].steps,
  );
  errorsOf(study, method).forEach((error, i) => expectBetween(error / published[figure][method].error[i], 1 / 2, 2));
}

describe.each([1, 2, 3])('the paper, seed %i', (seed) => {
  const seeds = [`initial.u.random.seed=${seed}`, `initial.v.random.seed=${seed}`];

  test('on smooth data every method has order 2 and the published errors', async () => {
    const study = await run('paper-smooth', ...seeds);
    for (const method of Object.keys(published.smooth)) {
      expectBetween(orderOf(study, method), 1.9, 2.1);
      expectNearPublished(study, 'smooth', method);
    }
    expect(study.warnings).toEqual([]);
  });

  test('on rough data only c_lie keeps order 2', async () => {
    const study = await run('paper-rough', ...seeds);
    expectBetween(orderOf(study, 'c_lie'), 1.9, 2.1);
    expectNearPublished(study, 'rough', 'c_lie');
    for (const method of ['ss68', 'rs21', 'd79', 'g15', 'hl21']) {
      errorsOf(study, method).forEach((error, i) => expect(error).toBeGreaterThan(100 * errorsOf(study, 'c_lie')[i]));
    }
    for (const method of ['ss68', 'rs21', 'd79']) expectBetween(orderOf(study, method), 0.7, 1.3);
    expectBetween(orderOf(study, 'g15'), 0.45, 0.65);
    expect(Math.min(...errorsOf(study, 'hl21'))).toBeGreaterThan(100);
    expect(study.orders.every(({ note }) => note === null)).toBe(true);
    expect(study.warnings).toEqual([]);
  });
});

test('on rough data c_lie4 is at least 10 times below c_lie at every step, for nine seeds', async () => {
  const seeds = [
    'initial.u.random.seed=k',
    'initial.v.random.seed=k',
    'parameters.k=1',
    'sweep.parameters.k={from: 1, to: 9}',
  ];
  const study = await run(
    'beyond-the-paper',
    ...seeds,
    'methods=[c_lie4, c_lie]',
    'time.steps=[12, 25, 50, 100, 200, 400, 800]',
  );
  const [fourth, second] = ['c_lie4', 'c_lie'].map((method) => errorsOf(study, method));
  expect(fourth).toHaveLength(9 * 7);
  fourth.forEach((error, i) => expect(second[i]).toBeGreaterThan(10 * error));
});

test.each([
  // An independent NumPy solver gave 1.39 to 1.58 for six draws of its own.
  ['paper-literal', 1.39, 1.58],
  ['theorem-1d', 5 / 3, Infinity],
  ['theorem-2d', 1.85, 2.2],
  ['theorem-3d', 1.85, 2.2],
  ['space-convergence', 5 / 4, Infinity],
])('%s has an order between %d and %d', async (name, low, high) => {
  const study = await run(name);
  expectBetween(orderOf(study, 'c_lie'), low, high);
  expect(study.warnings).toEqual([]);
});

test.each([
  ['kink', 8 / Math.sqrt(1 - 0.5 ** 2)],
  ['breather', 16 * 0.8],
])('the %s converges to its exact solution, with the known energy', async (name, energy) => {
  const study = await run(name);
  expect(study).toMatchObject({ references: [], warnings: [], combinations: [{ label: 'exact solution' }] });
  for (const method of ['c_lie', 'ss68']) expectBetween(orderOf(study, method), 1.9, 2.1);
  expect(study.runs[0].energy.initial).toBeCloseTo(energy, 9);
});

test('over a long breather the energy of c_lie drifts by 0.36 %, and that of ss68 does not', async () => {
  const { run, json } = workspace();
  const { runs } = await run('breather', '--set', 'time={end: 1000, step: 0.05}');
  const [corrected, strang] = (await Promise.all(runs.map(({ id }) => json('show', id)))).map(
    ({ series: { energy } }) => Math.max(...energy.map((value) => Math.abs(value / energy[0] - 1))),
  );
  expectBetween(corrected, 0.0034, 0.0038);
  expect(strang).toBeLessThan(0.00035);
});

test('the φ⁴ kinks escape at speed 0.2', async () => {
  const { runs, warnings } = await run('phi4-collision');
  expect(Math.abs(runs[0].observables.centre - 1)).toBeLessThan(0.01);
  expect(warnings).toEqual([]);
});

test('the φ⁴ sweep shows the bounce windows, and escape above 0.26', async () => {
  const { runs } = await run('phi4-windows');
  const centre = new Map(runs.map(({ sweep, observables }) => [sweep['parameters.s'], observables.centre]));
  for (const speed of [0.2, 0.226, 0.27]) expect(Math.abs(centre.get(speed) - 1)).toBeLessThan(0.01);
  for (const speed of [0.18, 0.21, 0.25]) expect(centre.get(speed)).toBeLessThan(0);
  for (const [speed, value] of centre) if (speed > 0.26) expect(value).toBeGreaterThan(0.9);
});

test('the ring shrinks as R cos(t/R), and keeps its energy of 8 a unit length', async () => {
  const { run, json } = workspace();
  const { runs, warnings } = await run('ring-soliton');
  const { series, energy } = await json('show', runs[0].id);
  const sample = series.times.findIndex((t) => t >= 9);
  // ∫ u/2π is πr² + π³/4 for a ring at rest; the thin-ring law holds to about 1/R².
  const radius = Math.sqrt(series.observables.area[sample] / Math.PI - Math.PI ** 2 / 4);
  expectBetween(radius / (12 * Math.cos(series.times[sample] / 12)), 0.98, 1.02);
  expect(energy.initial / (8 * 2 * Math.PI * 12)).toBeCloseTo(1, 4);
  expectBetween(energy.final / energy.initial, 0.99, 1.01);
  expect(warnings).toEqual([]);
});

// The values are from separate solvers with the classical Runge–Kutta method: finite differences of order 4 for the chain
// and 6 for the oscillon, and Fourier series in NumPy for the next three. The long examples are cut short.
test.each([
  ['fluxon', 160, 'speed', 0.61825, 2e-5],
  ['driven-chain', 180, 'far', -6.4363, 2e-4],
  ['oscillon', 100, 'centre', 0.293206, 1e-4],
  ['q-balls', 180, 'left', 1.6866719, 1e-6],
  ['vortices', 10, 'vortices', 10.81969, 1e-4],
  ['domain-walls', 30, 'length', 640.558, 1e-3],
])('%s agrees with another solver at t = %d', async (name, end, observable, value, tolerance) => {
  const { runs, warnings } = await run(name, `time.end=${end}`, 'output={frames: 2}');
  expect(Math.abs(runs[0].observables[observable] - value)).toBeLessThan(tolerance);
  expect(warnings).toEqual([]);
});

test('below its threshold the driven chain stays at rest far from the wall', async () => {
  const { runs } = await run('driven-chain', 'parameters.A=1.6');
  expect(runs[0].observables.far).toBeCloseTo(-0.0061, 4);
});

test('the blow-up follows √2/(1 − t) and ends near t = 1', async () => {
  const { run, json } = workspace();
  const { status, time, series } = await json('show', (await run('blow-up')).runs[0].id);
  expect(status).toBe('diverged');
  expectBetween(time, 0.99, 1.02);
  expect(series.observables.peak[series.times.indexOf(0.5)]).toBeCloseTo(2 * Math.SQRT2, 4);
});

test("the user's own methods have the orders of their families", async () => {
  const study = await run('custom-method');
  expectBetween(orderOf(study, 'gaussian'), 1.9, 2.1);
  expectBetween(orderOf(study, 'yoshida'), 3.9, 4.1);
  expect(study.warnings).toEqual([]);
});
