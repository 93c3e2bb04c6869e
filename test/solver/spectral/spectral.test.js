import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BACKENDS } from '../../../src-solver/backends/list';
import { BACKEND_IDS } from '../../../src-solver/backends/space';
import { difference, withTransforms } from '../../../src-solver/run/difference';
import { spectrumOf } from '../../../src-solver/run/pictures';
import { regrid } from '../../../src-solver/spectral/blocks';
import { coordinates, modeCount, pointCount } from '../../../src-solver/spectral/grid';
import { valueAt } from '../../../src-solver/spectral/interpolate';
import { integral, l2Norm } from '../../../src-solver/spectral/norms';
import { randomCoefficients } from '../../../src-solver/spectral/random';
import { anyDomain, SEEDED } from '../../support/arbitraries';
import { largestGap } from '../../support/solve';

const noise = (grid, seed) => new Float64Array(modeCount(grid)).map((_, i) => Math.sin((i + 1) ** 2 + seed));
const pointsOf = (grid) =>
  coordinates(grid).reduce((points, axis) => points.flatMap((point) => [...axis].map((x) => [...point, x])), [[]]);

describe.each(BACKEND_IDS)('transforms on %s', (backend) => {
  const property = (check) =>
    fc.assert(
      fc.property(anyDomain, fc.nat(1000), (grid, seed) =>
        withTransforms(grid, BACKENDS[backend], (space, field) => {
          const [coefficients, values] = [noise(grid, seed), new Float64Array(pointCount(grid))];
          space.setCoefficients(field, coefficients);
          space.getValues(field, values);
          check({ grid, space, field, coefficients, values });
        }),
      ),
      SEEDED,
    );

  test('agree with summing the basis functions one by one', () =>
    property(({ grid, coefficients, values }) => {
      expect(
        largestGap(
          values,
          pointsOf(grid).map((point) => valueAt(grid, point)(coefficients)),
        ),
      ).toBeLessThan(1e-12);
    }));

  test('make a round trip', () =>
    property(({ space, field, coefficients, values }) => {
      const back = new Float64Array(coefficients.length);
      space.setValues(field, values);
      space.getCoefficients(field, back);
      expect(largestGap(back, coefficients)).toBeLessThan(1e-14);
    }));

  test("keep Parseval's identity", () =>
    property(({ grid, coefficients, values }) => {
      expect(
        l2Norm(grid, coefficients) ** 2 /
          integral(
            grid,
            values.map((value) => value ** 2),
          ),
      ).toBeCloseTo(1, 13);
    }));
});

describe('norms', () => {
  const stateOf = (grid, u, v) => ({
    grid,
    time: 0,
    u: Float64Array.from(pointsOf(grid), (p) => u(...p)),
    v: Float64Array.from(pointsOf(grid), (p) => v(...p)),
  });
  const zero = () => 0;

  test.each(['dirichlet', 'periodic'])('of sin 2x and 3 sin x on a %s box, across two grids', (boundary) => {
    const [coarse, fine] = [8, 24].map((n) => ({ bounds: [[0, 2 * Math.PI]], boundary, n: [n] }));
    const wave = stateOf(
      coarse,
      (x) => Math.sin(2 * x),
      (x) => 3 * Math.sin(x),
    );
    const { norms } = difference(stateOf(fine, zero, zero), wave, [24], BACKENDS.simd);
    const root = Math.sqrt(Math.PI);
    expect(norms).toEqual({
      energy: expect.closeTo(root * (Math.sqrt(5) + 3), 13),
      weak: expect.closeTo(root * (1 + 3 / Math.SQRT2), 13),
      l2: expect.closeTo(root, 13),
      max: expect.closeTo(1, 13),
    });
  });

  test('a spectrum shows a wave at its wavenumber', () => {
    const grid = { bounds: [[0, Math.PI]], boundary: 'dirichlet', n: [8] };
    const { k, u } = spectrumOf(
      stateOf(grid, (x) => 2 * Math.sin(3 * x), zero),
      BACKENDS.simd,
    );
    expect(largestGap(k, [1, 2, 3, 4, 5, 6, 7]) + largestGap(u, [0, 0, 2, 0, 0, 0, 0])).toBeLessThan(1e-14);
  });
});

describe('random fields', () => {
  test('have the given norm and mean zero, and a finer grid keeps the modes of a coarser one', () => {
    fc.assert(
      fc.property(anyDomain, fc.integer(), (grid, seed) => {
        const fine = { ...grid, n: grid.n.map((n) => 2 * n + 1) };
        const [coarse, cropped] = [grid, fine].map((on) =>
          regrid(randomCoefficients(on, { decay: 1.5, l2: 3, seed }, 'u'), on, grid),
        );
        const scale = 3 / l2Norm(grid, cropped);
        expect(l2Norm(grid, coarse)).toBeCloseTo(3, 13);
        expect(
          largestGap(
            coarse,
            cropped.map((value) => scale * value),
          ),
        ).toBeLessThan(1e-13);
        if (grid.boundary !== 'dirichlet') expect(coarse[0]).toBe(0);
      }),
      SEEDED,
    );
  });

  test('are uniform draws times |k|^(−decay), independent between fields, seeds and neighbours', () => {
    const grid = { bounds: [[0, Math.PI]], boundary: 'dirichlet', n: [40001] };
    const draws = (seed, field) => {
      const scaled = randomCoefficients(grid, { decay: 2, l2: 1, seed }, field).map((value, i) => value * (i + 1) ** 2);
      const largest = scaled.reduce((a, b) => Math.max(a, Math.abs(b)), 0);
      return scaled.map((value) => value / largest);
    };
    const meanProduct = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0) / a.length;
    const u = draws(1, 'u');
    // The standard errors are 0.0015 and 0.0017.
    expect(Math.abs(meanProduct(u, u) - 1 / 3)).toBeLessThan(0.01);
    for (const other of [draws(1, 'v'), draws(2, 'u'), u.subarray(1)])
      expect(Math.abs(meanProduct(other, u))).toBeLessThan(0.01);
  });

  test('have uniform complex coefficients on a periodic plane', () => {
    const n = 65;
    const grid = {
      bounds: [
        [0, 1],
        [0, 1],
      ],
      boundary: 'periodic',
      n: [n, n],
    };
    const c = randomCoefficients(grid, { decay: 0, l2: 1, seed: 1 }, 'u');
    // Re c(j, l) = (cos·cos − sin·sin amplitudes)/2. A uniform variable has the kurtosis 1.8, a sum of two 2.4.
    const parts = [];
    for (let i = 1; i < n; i += 2) for (let j = 1; j < n; j += 2) parts.push(c[i * n + j] - c[(i + 1) * n + j + 1]);
    const moment = (power) => parts.reduce((sum, value) => sum + value ** power, 0) / parts.length;
    expect(Math.abs(moment(4) / moment(2) ** 2 - 1.8)).toBeLessThan(0.15);
  });
});
