import { type Boundary, type Grid, harmonic, isSine, modeShape, product } from '../../spectral/grid';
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

export function createTransform(grid: Grid): Transform {
  const shape = modeShape(grid);
  const lines = shape.map((size, axis) => lineTransform(grid.boundary, grid.n[axis], size));
  const alongEveryAxis = (direction: keyof Transform) => (data: Float64Array) =>
    lines.forEach((line, axis) => {
      const stride = product(shape.slice(axis + 1));
      for (let slab = 0; slab < data.length; slab += stride * shape[axis]) {
        for (let start = slab; start < slab + stride; start++) line[direction](data, start, stride);
      }
    });
  return { analyse: alongEveryAxis('analyse'), synthesise: alongEveryAxis('synthesise') };
}
