import { basisOf, type Grid, harmonic, modeShape } from '../../../spectral/grid';
import { isSine, mixedSign } from './layout';
import type { Terms } from './terms';

/** The terms of one axis's basis functions. That of a periodic sine has a further factor −i. */
class AxisTerms {
  count = 0;
  readonly indices: Int32Array;
  readonly offsets: Int32Array;
  readonly factors: Float32Array;
  readonly shares: Uint8Array;
  readonly sines: Uint8Array;

  constructor(readonly modes: number) {
    this.indices = new Int32Array(2 * modes);
    this.offsets = new Int32Array(2 * modes);
    this.factors = new Float32Array(2 * modes);
    this.shares = new Uint8Array(2 * modes);
    this.sines = new Uint8Array(2 * modes);
  }

  add(index: number, offset: number, factor: number, shares: number, sine = false): this {
    const i = this.count++;
    this.indices[i] = index;
    this.offsets[i] = offset;
    this.factors[i] = factor;
    this.shares[i] = shares;
    this.sines[i] = Number(sine);
    return this;
  }
}

const NO_AXIS = new AxisTerms(1).add(0, 0, 1, 1);

/** The first axis is stored without its negative wavenumbers. */
export function axisTerms(grid: Grid, axis: number, first: boolean, offset: (position: number) => number): AxisTerms {
  const [n, basis] = [grid.n[axis], basisOf(grid, axis)];
  const terms = new AxisTerms(modeShape(grid)[axis]);
  for (let index = 0; index < terms.modes; index++) {
    const k = harmonic(basis, index);
    const sine = isSine(index);
    if (basis !== 'periodic')
      terms.add(index, offset(index), k === 0 || k === n ? 1 : 0.5 * mixedSign(basis, index), 1);
    else if (k === 0 || 2 * k === n) terms.add(index, offset(k), 1, 1);
    else if (first) terms.add(index, offset(k), 0.5, 1, sine);
    else terms.add(index, offset(k), 0.5, 2, sine).add(index, offset(n - k), sine ? -0.5 : 0.5, 2, sine);
  }
  return terms;
}

export function listProducts(terms: Terms, [x, y, z = NO_AXIS]: AxisTerms[]): void {
  for (let i = 0; i < x.count; i++) {
    for (let j = 0; j < y.count; j++) {
      const line = (x.indices[i] * y.modes + y.indices[j]) * z.modes;
      const offset = x.offsets[i] + y.offsets[j];
      const factor = x.factors[i] * y.factors[j];
      const shares = x.shares[i] * y.shares[j];
      const lineSines = x.sines[i] + y.sines[j];
      for (let l = 0; l < z.count; l++) {
        // (−i)^sines is 1, −i, −1 or i, and imaginary parts lie two doubles on.
        const sines = lineSines + z.sines[l];
        const sign = sines === 1 || sines === 2 ? -1 : 1;
        const slot = offset + z.offsets[l] + 2 * (sines & 1);
        terms.add(line + z.indices[l], slot, sign * factor * z.factors[l], shares * z.shares[l]);
      }
    }
  }
}
