import { describe, expect, test } from 'vitest';
import { backendOn, simdBackend } from '../../../../src-solver/backends/simd';
import { KernelPool } from '../../../../src-solver/backends/simd/kernel';
import { resolveMethod } from '../../../../src-solver/methods/resolve';
import { BOUNDARIES, modeCount, pointCount } from '../../../../src-solver/spectral/grid';
import { equationOn, equationWith, gridOf, noise, relativeError, withSpace } from './support.js';

const GRIDS = BOUNDARIES.flatMap((boundary) => [[100], [101], [9, 14], [5, 6, 7]].map((n) => gridOf(boundary, n)));

function start(space, id) {
  const [u, v] = [space.field(), space.field()];
  space.setValues(u, noise(pointCount(space.grid)));
  const stepper = resolveMethod({ id }, {}).prepare({ space, u, v }, 0.01);
  stepper.start?.(0);
  return { u, v, step: () => stepper.step(0, 0.01) };
}

/** The bits of u after a few steps, with `between` called before each. */
const bitsAfterSteps = (backend, grid, between = () => {}) =>
  withSpace(backend, equationWith(grid, 'sin(u) + x', true), (space) => {
    const run = start(space, 'c_lie');
    for (let i = 0; i < 3; i++) {
      between(run, space);
      run.step();
    }
    return run.u.raw().slice();
  });

/** A pool that always hands out the one kernel. */
function poolOf(kernel) {
  return { take: () => kernel, giveBack: () => kernel.freeAll() };
}

describe.each(GRIDS)('$boundary $n', (grid) => {
  test.each(['c_lie', 'bm02', 'gh06'])('steps of %s allocate nothing in the kernel', (id) => {
    const kernel = new KernelPool().take();
    withSpace(backendOn(poolOf(kernel)), equationWith(grid, 'tanh(u) + x*t', true), (space) => {
      const { step } = start(space, id);
      const [top, buffer] = [kernel.allocate(0), kernel.memory.buffer];
      for (let i = 0; i < 20; i++) step();
      expect(kernel.allocate(0)).toBe(top);
      expect(kernel.memory.buffer).toBe(buffer);
    });
  });

  test('the bits do not depend on what the memory held before, or on other spaces', () => {
    const fresh = bitsAfterSteps(backendOn(new KernelPool()), grid);
    withSpace(simdBackend, equationOn(gridOf('periodic', [64, 64])), (space) => space.field().raw().fill(NaN));
    expect(bitsAfterSteps(simdBackend, grid, () => bitsAfterSteps(simdBackend, GRIDS[0]))).toEqual(fresh);
  });

  test('restoring u and v after a blow-up restores every bit', () => {
    function blowUpAndRestore({ u, v, step }, space) {
      const kept = [u.raw().slice(), v.raw().slice()];
      u.raw().fill(Infinity);
      step();
      space.getValues(u, new Float64Array(pointCount(grid)));
      u.raw().set(kept[0]);
      v.raw().set(kept[1]);
      const values = new Float64Array(pointCount(grid));
      space.getValues(u, values);
      expect(values.every(Number.isFinite)).toBe(true);
    }
    expect(bitsAfterSteps(simdBackend, grid, blowUpAndRestore)).toEqual(bitsAfterSteps(simdBackend, grid));
  });

  test('addresses across and past 2 GiB work', () => {
    const expected = bitsAfterSteps(simdBackend, grid);
    for (const short of [0, 20_000, 40_000]) {
      const kernel = new KernelPool().take();
      kernel.allocate(2 ** 31 - short - kernel.allocate(0));
      expect(bitsAfterSteps(backendOn(poolOf(kernel)), grid)).toEqual(expected);
    }
  });
});

test('a run that cannot fit says so, and the back end goes on working', () => {
  const backend = backendOn(new KernelPool());
  withSpace(backend, equationOn(gridOf('periodic', [256, 256, 256])), (space) => {
    expect(() => Array.from({ length: 40 }, () => space.field())).toThrow(/does not fit in the 4 GiB/);
  });
  const grid = gridOf('periodic', [8]);
  withSpace(backend, equationOn(grid), (space) => {
    const [field, given, back] = [space.field(), noise(8), new Float64Array(modeCount(grid))];
    space.setValues(field, given);
    space.getValues(field, back);
    expect(relativeError(back, given)).toBeLessThan(1e-15);
  });
});
