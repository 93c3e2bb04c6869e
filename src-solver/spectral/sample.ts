import { createEvaluator, type Evaluator } from '../formula/evaluate';
import type { Expression } from '../formula/expression';
import { AXIS_NAMES, type Grid, isOnWall, pointCount, position, product, valueShape } from './grid';

const BLOCK = 256;

/** The time, and the grid values of each other variable that is not a coordinate. */
export type Arguments = { t: number } & Record<string, number | Float64Array>;

/** Goes through the grid a block of points at a time, with the coordinates and arguments loaded for the expressions. */
export function blockwise(
  grid: Grid,
  expressions: Expression[],
  create = createEvaluator,
): (given: Arguments, visit: (evaluator: Evaluator, start: number, count: number) => void) => void {
  const [shape, total] = [valueShape(grid), pointCount(grid)];
  const evaluator = create(expressions, Math.min(BLOCK, total));
  const { inputs } = evaluator;
  const strides = shape.map((_, axis) => product(shape.slice(axis + 1)));

  return (given, visit) => {
    inputs.t?.fill(given.t);
    const arrays = Object.entries(given).filter(
      (entry): entry is [string, Float64Array] => typeof entry[1] !== 'number',
    );
    for (let start = 0; start < total; start += BLOCK) {
      const count = Math.min(BLOCK, total - start);
      for (const [name, values] of arrays) inputs[name]?.set(values.subarray(start, start + count));
      strides.forEach((stride, axis) => {
        const input = inputs[AXIS_NAMES[axis]];
        if (!input) return;
        let j = Math.floor(start / stride) % shape[axis];
        for (let i = 0, left = stride - (start % stride); i < count; i++, left--) {
          if (left === 0 && ++j === shape[axis]) j = 0;
          left ||= stride;
          input[i] = position(grid, axis, j);
        }
      });
      visit(evaluator, start, count);
    }
  };
}

/** Writes each expression's grid values. An output may be an array that is given. */
export function createSampler(
  grid: Grid,
  expressions: Expression[],
  create = createEvaluator,
): (given: Arguments, ...outputs: Float64Array[]) => void {
  const forEachBlock = blockwise(grid, expressions, create);
  return (given, ...outputs) =>
    forEachBlock(given, (evaluator, start, count) => {
      evaluator.run(count);
      outputs.forEach((output, index) => output.set(evaluator.outputs[index].subarray(0, count), start));
    });
}

/** The coordinates and arguments of the first grid point that `find` picks from an evaluated block. */
function firstPoint(
  grid: Grid,
  expression: Expression,
  given: Arguments,
  find: (values: Float64Array, steep: number, start: number) => number,
): Record<string, number> | null {
  let found = -1;
  blockwise(grid, [expression])(given, ({ run, outputs }, start, count) => {
    if (found >= 0) return;
    const steep = run(count);
    const index = find(outputs[0].subarray(0, count), steep, start);
    if (index >= 0) found = start + index;
  });
  if (found < 0) return null;
  const shape = valueShape(grid);
  const indexOn = (axis: number): number => Math.floor(found / product(shape.slice(axis + 1))) % shape[axis];
  return Object.fromEntries([
    ...shape.map((_, axis) => [AXIS_NAMES[axis], position(grid, axis, indexOn(axis))]),
    ...Object.entries(given).map(([name, values]) => [name, typeof values === 'number' ? values : values[found]]),
  ]);
}

/** The first grid point, off the Dirichlet walls, where an expression is not finite. */
export const nonFinitePoint = (grid: Grid, expression: Expression, given: Arguments): Record<string, number> | null =>
  firstPoint(grid, expression, given, (values, _, start) =>
    values.findIndex((value, i) => !Number.isFinite(value) && !isOnWall(grid, start + i)),
  );

/** The first grid point where a derivative within an expression is infinite, and so counts as 0. */
export const steepPoint = (grid: Grid, expression: Expression, given: Arguments): Record<string, number> | null =>
  firstPoint(grid, expression, given, (_, steep) => steep);

/** The first grid point where a condition holds. */
export const pointWhere = (grid: Grid, condition: Expression, given: Arguments): Record<string, number> | null =>
  firstPoint(grid, condition, given, (values) => values.findIndex((value) => value > 0));
