import { partsOf } from './blocks';
import { basisOf, type Grid, harmonic, isSine, modeCount, modeShape } from './grid';

/** For each index of a fine axis, that of the coarse mode with the same grid values, and the sign: 0 if it vanishes there. */
function aliases(fine: Grid, coarse: Grid, axis: number): { index: number; sign: number }[] {
  const basis = basisOf(fine, axis);
  const period = (basis === 'periodic' ? 1 : 2) * coarse.n[axis];
  return Array.from({ length: modeShape(fine)[axis] }, (_, own) => {
    const [wrapped, sine] = [harmonic(basis, own) % period, isSine(basis, own)];
    const j = Math.min(wrapped, period - wrapped);
    if (sine && (j === 0 || 2 * j === period)) return { index: 0, sign: 0 };
    const index = basis === 'periodic' ? Math.max(0, 2 * j - Number(!sine)) : j - harmonic(basis, 0);
    return { index, sign: sine && j !== wrapped ? -1 : 1 };
  });
}

/** Each field's coefficients on another grid, such that the series keeps its values at that grid's points. */
export function fold(coefficients: Float64Array, fine: Grid, coarse: Grid): Float64Array {
  const count = coefficients.length / modeCount(fine);
  const result = new Float64Array(count * modeCount(coarse));
  const [targets, shape] = [partsOf(result, count), modeShape(coarse)];
  const axes = fine.n.map((_, axis) => aliases(fine, coarse, axis));
  partsOf(coefficients, count).forEach((part, field) => {
    let mode = 0;
    const visit = (axis: number, at: number, factor: number): void => {
      for (const { index, sign } of axes[axis]) {
        if (axis + 1 < axes.length) visit(axis + 1, at * shape[axis] + index, factor * sign);
        else targets[field][at * shape[axis] + index] += factor * sign * part[mode++];
      }
    };
    visit(0, 0, 1);
  });
  return result;
}
