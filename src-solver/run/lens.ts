import { derivative } from '../formula/derivative';
import { dependsOn, type Expression } from '../formula/expression';
import { inTime } from '../problem/lift';
import { partsOf } from '../spectral/blocks';
import { AXIS_NAMES, coordinates, type Grid, pointCount } from '../spectral/grid';
import { createSampler } from '../spectral/sample';

/** The grid values of a formula for each field, computed again only when they may have changed. */
export function tabulated(grid: Grid, formulas: Expression[]): (t: number) => Float64Array {
  const varies = formulas.some(dependsOn('t'));
  const sample = createSampler(grid, formulas);
  let [values, time]: [Float64Array?, number?] = [];
  return (t) => {
    values ??= new Float64Array(formulas.length * pointCount(grid));
    if (time === undefined || (varies && time !== t)) sample({ t }, ...partsOf(values, formulas.length));
    time = t;
    return values;
  };
}

/** w′(0) = Σ dⱼwⱼ for a sine series, with dⱼ = (π/ℓ)(−1)ʲ⁺¹ cot(πj/2n). */
const slopeWeights = ({ n: [n], bounds: [[, side]] }: Grid): Float64Array =>
  new Float64Array(n).map((_, j) =>
    j === 0 ? 0 : ((j % 2 === 1 ? 1 : -1) * Math.PI) / side / Math.tan((Math.PI * j) / (2 * n)),
  );

/** Turns the values of the series w that is solved for into the user's, w + Λ or in a sphere (w + Λ)/r, and back. */
export class Lens {
  private readonly shift?: (t: number) => Float64Array;
  private readonly sphere?: { radii: Float64Array; weights: Float64Array };
  private readonly slopeShifts: Lens['shift'][] = [];

  constructor(
    private readonly grid: Grid,
    readonly lift?: Expression[] | null,
  ) {
    if (lift) {
      this.shift = tabulated(grid, lift);
      this.slopeShifts = grid.n.map((_, axis) => {
        let table: Lens['shift'];
        return (t) =>
          (table ??= tabulated(
            grid,
            lift.map((part) => derivative(part, AXIS_NAMES[axis])),
          ))(t);
      });
    }
    if (grid.geometry) this.sphere = { radii: coordinates(grid)[0], weights: slopeWeights(grid) };
  }

  /** Whether it changes nothing. */
  get isClear(): boolean {
    return !this.shift && !this.sphere;
  }

  /** In place, as are the others. */
  toUser(all: Float64Array, t: number): void {
    const { sphere } = this;
    if (!sphere) return add(all, this.shift?.(t), 1);
    const { radii, weights } = sphere;
    const fields = partsOf(all, all.length / radii.length);
    const centres = fields.map((w, k) =>
      weights.reduce((sum, weight, j) => sum + weight * w[j], this.slopeShifts[0]?.(t)[k * radii.length] ?? 0),
    );
    add(all, this.shift?.(t), 1);
    fields.forEach((values, k) => {
      for (let j = 1; j < radii.length; j++) values[j] /= radii[j];
      values[0] = centres[k];
    });
  }

  toPlain(all: Float64Array, t: number): void {
    const radii = this.sphere?.radii;
    if (radii) for (let i = 0; i < all.length; i++) all[i] *= radii[i % radii.length];
    add(all, this.shift?.(t), -1);
  }

  /** From the slopes of w along an axis to those of the user's fields, whose values are given. */
  slopesToUser(slopes: Float64Array, axis: number, values: Float64Array, t: number): void {
    add(slopes, this.slopeShifts[axis]?.(t), 1);
    const radii = this.sphere?.radii;
    if (!radii) return;
    for (let i = 0; i < slopes.length; i++) {
      const r = radii[i % radii.length];
      slopes[i] = r === 0 ? 0 : (slopes[i] - values[i]) / r;
    }
  }
}

function add(to: Float64Array, terms: Float64Array | undefined, sign: number): void {
  if (terms) for (let i = 0; i < to.length; i++) to[i] += sign * terms[i];
}

/** Those of the fields and of their rates. */
export const lensesOf = (grid: Grid, lift?: Expression[] | null): [Lens, Lens] => [
  new Lens(grid, lift),
  new Lens(grid, lift?.map(inTime)),
];
