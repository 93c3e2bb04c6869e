import { type Grid, harmonic, modeShape } from './grid';
import { forEachLine, squaredNorm } from './norms';

/** The energy of a field's modes under the linear part of its equation, ½∫ v² + c²|∇u|² + m²u². */
export interface WaveEnergy {
  whole: number;
  /** Without the mass term. */
  motion: number;
  /** Without the constant mode. */
  waves: number;
  /** In the finest modes. */
  tail: number;
}

/** The finest modes are those whose index on some axis is at least that of `finest`. */
export function waveEnergy(
  grid: Grid,
  [u, v]: Float64Array[],
  { mass, speed }: { mass: number; speed: number },
  finest: number[],
): WaveEnergy {
  const sums = { whole: 0, motion: 0, waves: 0, tail: 0 };
  const [, columns] = [1, 1, ...modeShape(grid)].slice(-3);
  const cuts = [Infinity, Infinity, ...finest].slice(-3);
  const [m2, c2, measure] = [mass ** 2, speed ** 2, grid.geometry ? 2 * Math.PI : 0.5];

  forEachLine(grid, (last, start, across, others) => {
    const { basis, size, unit } = last;
    const line = start / size;
    const cut = Math.floor(line / columns) >= cuts[0] || line % columns >= cuts[1] ? 0 : cuts[2];
    const [shift, first] = [Number(basis === 'periodic'), harmonic(basis, 0)];
    // The first and the last mode may have another norm than the rest.
    const bounds = [0, 1, Math.max(1, Math.min(cut, size - 1)), size - 1, size];
    for (let piece = 0; piece < 4; piece++) {
      const from = bounds[piece];
      let [motion, squares] = [0, 0];
      for (let c = from, to = bounds[piece + 1]; c < to; c++) {
        const k = unit * (((c + shift) >> shift) + first);
        const square = u[start + c] * u[start + c];
        motion += v[start + c] * v[start + c] + c2 * (across + k * k) * square;
        squares += square;
      }
      const weight = measure * others * squaredNorm(last, harmonic(basis, from));
      const energy = weight * (motion + m2 * squares);
      sums.whole += energy;
      sums.motion += weight * motion;
      if (piece > 0 || across + first > 0) sums.waves += energy;
      if (from >= cut) sums.tail += energy;
    }
  });
  return sums;
}
