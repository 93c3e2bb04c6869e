import {
  type AxisBasis,
  basisOf,
  type Boundary,
  type Grid,
  harmonic,
  isMixed,
  isSine,
  modeShape,
  product,
} from '../../spectral/grid';
import { createFourier } from './fourier';

/** Transforms in place between the unknowns and the coefficients, which are as many. */
export interface Transform<Args extends unknown[] = [data: Float64Array]> {
  analyse(...args: Args): void;
  synthesise(...args: Args): void;
}

type Line = [data: Float64Array, start: number, stride: number];

/** Each basis as the Fourier series of one period: the line itself, or its odd or even extension. */
function lineTransform(boundary: Boundary, n: number, size: number): Transform<Line> {
  const period = boundary === 'periodic' ? n : 2 * n;
  const fourier = createFourier(period);
  const [input, output] = [new Float64Array(2 * period), new Float64Array(2 * period)];
  const first = boundary === 'dirichlet' ? 1 : 0;

  return {
    analyse(data, start, stride) {
      input.fill(0);
      for (let i = 0; i < size; i++) {
        const value = data[start + i * stride];
        input[2 * (i + first)] = value;
        if (period > n && i + first > 0) input[2 * (period - i - first)] = boundary === 'dirichlet' ? -value : value;
      }
      fourier(output, input);
      for (let i = 0; i < size; i++) {
        const j = harmonic(boundary, i);
        const scale = (j === 0 || 2 * j === period ? 1 : 2) / period;
        data[start + i * stride] = scale * (isSine(boundary, i) ? -output[2 * j + 1] : output[2 * j]);
      }
    },
    // a cos θ + b sin θ = Re((a + ib) e^{−iθ})
    synthesise(data, start, stride) {
      input.fill(0);
      for (let i = 0; i < size; i++)
        input[2 * harmonic(boundary, i) + (isSine(boundary, i) ? 1 : 0)] = data[start + i * stride];
      fourier(output, input);
      for (let i = 0; i < size; i++) data[start + i * stride] = output[2 * (i + first)];
    },
  };
}

/** Mirrored in its Neumann end, the line has Dirichlet walls 2n apart, and only their odd modes. */
function mixedTransform(basis: AxisBasis, n: number): Transform<Line> {
  const doubled = lineTransform('dirichlet', 2 * n, 2 * n - 1);
  const line = new Float64Array(2 * n - 1);
  // cos((i+½)πξ) = (−1)ⁱ sin((i+½)π(1 − ξ))
  const reversed = basis === 'neumann-dirichlet';
  const place = (i: number): number => (reversed ? n - 1 - i : i);
  const sign = (i: number): number => (reversed && i % 2 === 1 ? -1 : 1);
  return {
    analyse(data, start, stride) {
      for (let i = 0; i < n; i++) line[i] = line[2 * n - 2 - i] = data[start + place(i) * stride];
      doubled.analyse(line, 0, 1);
      for (let i = 0; i < n; i++) data[start + i * stride] = sign(i) * line[2 * i];
    },
    synthesise(data, start, stride) {
      line.fill(0);
      for (let i = 0; i < n; i++) line[2 * i] = sign(i) * data[start + i * stride];
      doubled.synthesise(line, 0, 1);
      for (let i = 0; i < n; i++) data[start + place(i) * stride] = line[i];
    },
  };
}

export function createTransform(grid: Grid): Transform {
  const shape = modeShape(grid);
  const lines = shape.map((size, axis) => {
    const basis = basisOf(grid, axis);
    return isMixed(basis) ? mixedTransform(basis, size) : lineTransform(basis, grid.n[axis], size);
  });
  const alongEveryAxis = (direction: keyof Transform) => (data: Float64Array) =>
    lines.forEach((line, axis) => {
      const stride = product(shape.slice(axis + 1));
      for (let slab = 0; slab < data.length; slab += stride * shape[axis]) {
        for (let start = slab; start < slab + stride; start++) line[direction](data, start, stride);
      }
    });
  return { analyse: alongEveryAxis('analyse'), synthesise: alongEveryAxis('synthesise') };
}
