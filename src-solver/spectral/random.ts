import {
  basisOf,
  type Grid,
  harmonic,
  isSine,
  largestWavenumber,
  lowestWavenumber,
  modeCount,
  modeShape,
} from './grid';
import { forEachMode, l2Norm } from './norms';

export interface RandomField {
  decay: number;
  l2: number;
  seed: number;
}

/** Absorbs a 32-bit word into a hash, by MurmurHash3's finaliser. Saved studies rely on these exact draws. */
function absorb(hash: number, word: number): number {
  let mixed = (hash + 0x9e3779b9) ^ word;
  mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}

/** Uniform in [−1, 1]. */
const uniform = (hash: number, part: number): number => (absorb(hash, part) + 0.5) / 2 ** 31;

/**
 * The amplitude of one real basis function in Σ Re(c_k e^{ik·x}) over a half-space of k, where c_k is a complex draw.
 * Each choice of signs of k contributes Re(c_k Π (i·sign)), the product being over the axes that hold a sine.
 */
function periodicDraw(stream: number, indices: number[]): number {
  const lead = indices.findIndex((index) => index > 0);
  let sum = 0;
  for (let negated = 0; negated < 2 ** indices.length; negated++) {
    let hash = stream;
    let quarterTurns = 0;
    let counts = true;
    for (let axis = 0; axis < indices.length; axis++) {
      const index = indices[axis];
      const sign = (negated >> axis) & 1 ? -1 : 1;
      if (sign < 0 && (index === 0 || axis === lead)) counts = false;
      if (isSine('periodic', index)) quarterTurns += sign;
      hash = absorb(hash, sign * harmonic('periodic', index));
    }
    const turns = quarterTurns & 3;
    if (counts) sum += (turns === 0 || turns === 3 ? 1 : -1) * uniform(hash, turns & 1);
  }
  return sum;
}

/** Coefficients uniform in [−1, 1] times |k|^(−decay), with mean zero. A draw depends on seed, place and mode alone,
 * where the place counts through the first field, its rate, the second field and so on. */
export function randomCoefficients(
  grid: Grid,
  { decay, l2, seed }: RandomField,
  field: 'u' | 'v' | number,
): Float64Array {
  const place = typeof field === 'number' ? field : Number(field === 'v');
  const stream = [seed | 0, Math.floor(seed / 2 ** 32), place].reduce(absorb, 0);
  const shape = modeShape(grid);
  const indices = shape.map(() => 0);
  // Measured from the mode that weighs most, no decay overflows.
  const lowest = grid.n.map((_, axis) => lowestWavenumber(grid, axis));
  const gravest = Math.hypot(...lowest.map((k, axis) => k * harmonic(basisOf(grid, axis), 0))) || Math.min(...lowest);
  const unit = (decay >= 0 ? gravest : largestWavenumber(grid)) ** 2;

  const coefficients = new Float64Array(modeCount(grid));
  forEachMode(grid, (mode, k2) => {
    if (k2 > 0) {
      const draw =
        grid.boundary === 'periodic' ? periodicDraw(stream, indices) : uniform(indices.reduce(absorb, stream), 0);
      coefficients[mode] = draw * (k2 / unit) ** (-decay / 2);
    }
    for (let axis = shape.length - 1; axis >= 0 && ++indices[axis] === shape[axis]; axis--) indices[axis] = 0;
  });
  const scale = l2 / l2Norm(grid, coefficients);
  for (let mode = 0; mode < coefficients.length; mode++) coefficients[mode] *= scale;
  return coefficients;
}
