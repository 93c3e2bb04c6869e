import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { Team } from '../../../../src-main/lab/threads/team';
import { backendOn, simdBackend, simdBackendWith } from '../../../../src-solver/backends/simd';
import { KernelPool } from '../../../../src-solver/backends/simd/kernel';
import { resolveMethod } from '../../../../src-solver/methods/resolve';
import { equationOf } from '../../../../src-solver/run/equation';
import { BOUNDARIES, pointCount } from '../../../../src-solver/spectral/grid';
import { gridOf, noise, withSpace } from './support.js';

const team = new Team(resolve('dist'));
afterAll(() => team.disband());

/** Kernels that count the items which this thread leaves to the others, to show that they did some. */
const pool = new KernelPool();
const counted = new WeakSet();
let helpersItems = 0;
const divide = team.crew.perform.bind(team.crew);
team.crew.perform = (kernel, task, subject, items) => {
  helpersItems += items;
  divide(kernel, task, subject, items);
};
const countingPool = {
  take() {
    const kernel = pool.take();
    if (counted.has(kernel)) return kernel;
    counted.add(kernel);
    const { perform } = kernel;
    kernel.perform = (task, subject, from, end) => {
      helpersItems -= end - from;
      perform(task, subject, from, end);
      // Otherwise this thread would finish a small task before a helper woke.
      if (team.crew.threads > 1) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 0.3);
    };
    return kernel;
  },
  giveBack: (kernel) => pool.giveBack(kernel),
};
const threaded = backendOn(countingPool, team.crew);

/** Every kind of scratch memory: reduced angles, logarithms, temporaries, uniform results, tables and a rescue. */
const F = 'sin(3*u) - log(2 + u^2)*cos(t + 1)^2 + cos(x)*u + log(1 + exp(800*u))/800';

function start(space, fields, method) {
  const [u, v] = [space.field(), space.field()];
  space.setValues(u, noise(fields * pointCount(space.grid)));
  const stepper = resolveMethod({ id: method }, {}).prepare({ space, u, v }, 1e-3);
  stepper.start?.(0);
  return {
    step: (k) => stepper.step(k * 1e-3, (k + 1) * 1e-3),
    digest() {
      expect(u.raw().every(Number.isFinite)).toBe(true);
      return createHash('sha1').update(u.raw().slice()).update(v.raw().slice()).digest('hex');
    },
  };
}

const equationFor = (grid, { equation = { f: F }, dealias = false } = {}) =>
  equationOf({ parameters: {}, equation: { mass: 0.5, speed: 1, ...equation }, domain: { ...grid, dealias } });

function bitsAfterSteps(backend, grid, settings = {}) {
  const equation = equationFor(grid, settings);
  return withSpace(backend, equation, (space) => {
    const run = start(space, equation.fields.length, settings.method ?? 'c_lie');
    for (let k = 0; k < 2; k++) run.step(k);
    return run.digest();
  });
}

async function expectSameBits(grid, settings) {
  await team.resize(1);
  const alone = bitsAfterSteps(threaded, grid, settings);
  for (const threads of [2, 7]) {
    await team.resize(threads);
    expect(team.crew.threads).toBe(threads);
    // On a busy machine the helpers may miss a whole run.
    for (let [tries, before] = [0, helpersItems]; helpersItems === before; tries++) {
      expect(tries).toBeLessThan(500);
      expect(bitsAfterSteps(threaded, grid, settings)).toBe(alone);
    }
  }
}

const SIZES = [
  [4096],
  [3375],
  [1009],
  [2 * 331],
  [64, 48],
  [75, 67],
  [7 * 11, 134],
  [16, 16, 16],
  [9, 67, 10],
  [70, 4, 8],
];

describe('the bits do not depend on the number of threads', () => {
  test.each(BOUNDARIES.flatMap((boundary) => SIZES.map((n) => gridOf(boundary, n))))('$boundary $n', (grid) =>
    expectSameBits(grid),
  );

  test.each([
    gridOf(['dirichlet-neumann'], [1000]),
    gridOf(['neumann-dirichlet', 'periodic'], [40, 36]),
    gridOf(['dirichlet-neumann', 'neumann', 'periodic'], [12, 20, 16]),
  ])('$boundary $n', (grid) => expectSameBits(grid));

  const plane = gridOf('periodic', [64, 48]);
  test.each(['c_lie', 'c_lie4', 'bm02', 'etdrk4'])('%s with damping and dealiasing', (method) =>
    expectSameBits(plane, { method, dealias: true, equation: { f: 'sin(u) - (1 + x^2)*v' } }),
  );

  test('several fields', () =>
    expectSameBits(plane, {
      equation: {
        fields: [
          { name: 'a', f: 'sin(b) - a_t/4', mass: 1, speed: 1 },
          { name: 'b', f: 'a*b', mass: 0, speed: 2 },
        ],
      },
    }));

  test.each([[[128, 128, 128]], [[1024, 1024]], [[2 ** 20]]])('%j', async (n) => {
    const [grid, settings] = [gridOf('periodic', n), { equation: { f: 'sin(u)' } }];
    await team.resize(3);
    expect(bitsAfterSteps(simdBackendWith(team.crew), grid, settings)).toBe(
      bitsAfterSteps(simdBackend, grid, settings),
    );
  });

  test('when they come and go between the steps of two spaces, one of which grows', async () => {
    const grids = [plane, gridOf('dirichlet', [20, 20, 20])];
    async function digests(counts) {
      const spaces = grids.map((grid) => threaded(equationFor(grid)));
      const runs = spaces.map((space) => start(space, 1, 'c_lie'));
      for (const [k, threads] of counts.entries()) {
        await (threads === 0 ? team.disband() : team.resize(threads));
        if (k === 2) {
          Array.from({ length: 500 }, () => spaces[0].field());
          runs.push(start(spaces[0], 1, 'bm02'));
        }
        for (const run of runs) run.step(k);
      }
      const result = runs.map((run) => run.digest());
      for (const space of spaces) space.dispose();
      return result;
    }
    expect(await digests([1, 3, 3, 2, 0, 4, 1, 5])).toEqual(await digests([1, 1, 1, 1, 1, 1, 1, 1]));
  });
});

test('a transform whose scratch memory is as large as the field stays on one thread', () => {
  const kernel = new KernelPool().take();
  const backend = backendOn({ take: () => kernel, giveBack: () => kernel.freeAll() });
  withSpace(backend, equationFor(gridOf('periodic', [1024, 64])), () => expect(kernel.equip(64)).toBe(64));
  withSpace(backend, equationFor(gridOf('periodic', [1048573]), { equation: { f: 'u' } }), () =>
    expect(kernel.equip(64)).toBe(1),
  );
});

test('a team that cannot start its threads works alone', async () => {
  const lone = new Team(resolve('no such folder'));
  await lone.resize(4);
  expect(lone.crew.threads).toBe(1);
});
