import { variableOf } from '../backends/space';
import { createEvaluator, type Evaluator } from '../formula/evaluate';
import { hasJump, isRough } from '../formula/smoothness';
import { pose } from '../problem/pose';
import type { System } from '../problem/system';
import type { Model } from '../run/input';
import { scatteredIndex } from '../scatter';
import { partsOf } from '../spectral/blocks';
import { AXIS_NAMES, type Grid, pointCount, position, product, valueShape } from '../spectral/grid';

/** The force is looked at on so many scattered grid points, and wherever a field is least or largest. */
export const SCATTERED_POINTS = 96;
/** Slopes are taken across this share of a field's size, so that a cusp, as that of √|u|, does not count as infinite. */
const SECANT = 0.01;

export interface Pace {
  /** The largest √|∂f/∂u|, an angular frequency. */
  force: number;
  /** The largest |∂f/∂v|. */
  damping: number;
  /** The least and the largest value of each field and rate that was given, by its variable. */
  ranges: Record<string, number[]>;
  /** Whether the force, where a field is largest, pushes it further out. */
  repels: boolean;
}

function extremesOf(values: Float64Array): [number, number] {
  let [least, largest] = [0, 0];
  for (let i = 1; i < values.length; i++) {
    if (values[i] < values[least]) least = i;
    else if (values[i] > values[largest]) largest = i;
  }
  return [least, largest];
}

/** Measures how fast the force acts on a state. */
export class Stiffness {
  private readonly system: System;
  private readonly scattered: number[];
  private readonly evaluator: Evaluator;
  /** The variables across which the force jumps, where it has no slope to measure. */
  private readonly jumps: string[];

  constructor(
    model: Model,
    private readonly grid: Grid,
  ) {
    this.system = pose(model).physical;
    const points = pointCount(grid);
    this.scattered = Array.from({ length: Math.min(points, SCATTERED_POINTS) }, (_, i) =>
      points > SCATTERED_POINTS ? scatteredIndex(i, points) : i,
    );
    const forces = this.system.map(({ f }) => f);
    this.evaluator = createEvaluator(forces, this.scattered.length + 4 * forces.length);
    this.jumps = forces.some(isRough)
      ? Object.keys(this.evaluator.inputs).filter((name) => forces.some((f) => hasJump(f, [name])))
      : [];
  }

  /** From the values of the user's fields and, if the force uses them, of their rates. */
  measure(t: number, u: Float64Array, v?: Float64Array): Pace {
    const { system, grid } = this;
    const { inputs, outputs, run } = this.evaluator;
    const columns = (v ? [u, v] : [u]).flatMap((all, order) =>
      partsOf(all, system.length).map((values, k) => {
        const ends = extremesOf(values);
        return { name: variableOf(order === 0 ? 'u' : 'v', k), order, values, ends, range: ends.map((i) => values[i]) };
      }),
    );
    const points = [...columns.flatMap(({ ends }) => ends), ...this.scattered];
    inputs.t?.fill(t);
    valueShape(grid).forEach((size, axis, shape) => {
      const stride = product(shape.slice(axis + 1));
      inputs[AXIS_NAMES[axis]]?.set(points.map((at) => position(grid, axis, Math.floor(at / stride) % size)));
    });
    const load = ({ name, values }: (typeof columns)[number], shift = 0): void => {
      const input = inputs[name];
      if (input) for (let i = 0; i < points.length; i++) input[i] = values[points[i]] + shift;
    };
    const forces = (): Float64Array[] => (run(points.length), outputs.map((output) => output.slice(0, points.length)));
    for (const column of columns) load(column);

    const own = forces();
    const sizes = columns.map(({ range }) => Math.max(-range[0], range[1]));
    const k = sizes.indexOf(Math.max(...sizes.slice(0, system.length)));
    const side = Number(sizes[k] === columns[k].range[1]);
    const value = columns[k].range[side];
    const repels = (own[k][2 * k + side] - system[k].mass ** 2 * value) / value > 0;

    const rowSums = [0, 1].map(() => new Float64Array(system.length * points.length));
    columns.forEach((column, index) => {
      if (!inputs[column.name] || this.jumps.includes(column.name)) return;
      const [least, largest] = column.range;
      const reach = SECANT * Math.min(1, Math.max(largest - least, sizes[index]) || 1) + 1e-8 * sizes[index];
      const [below, above] = [-reach, reach].map((shift) => (load(column, shift), forces()));
      load(column);
      const sums = rowSums[column.order];
      for (let row = 0, at = 0; row < system.length; row++)
        for (let i = 0; i < points.length; i++) sums[at++] += Math.abs(above[row][i] - below[row][i]) / (2 * reach);
    });
    const [force, damping] = rowSums.map((sums) =>
      sums.reduce((most, sum) => (sum > most && sum < Infinity ? sum : most), 0),
    );
    const ranges = Object.fromEntries(columns.map(({ name, range }) => [name, range]));
    return { force: Math.sqrt(force), damping, ranges, repels };
  }
}
