import type { Backend } from '../backends/space';
import { minus, replaceVariables, substitute, times } from '../formula/algebra';
import { type Expression, number, variable } from '../formula/expression';
import { isRough } from '../formula/smoothness';
import { inTime } from '../problem/lift';
import { pose } from '../problem/pose';
import { RADIUS } from '../problem/sphere';
import { AXIS_NAMES, axisNames, basisOf, coordinates, type Grid, gridOf, indicesOf, modeCount } from '../spectral/grid';
import { l2Norm } from '../spectral/norms';
import { withTransforms } from './difference';
import { type DataValues, initialParts, type Order } from './initial-data';
import type { RunInput } from './input';
import { finiteSample, probeGrid, wallWarnings } from './wall-warnings';

/** Unresolved parts count from this share of the data's size. */
const TOLERANCE = 1e-4;
const LONGEST_CHECKED_AXIS = 2 ** 16;

/** The L² norms of a function of x, and of its part in modes which a 1D grid lacks. */
function normsOn(line: Grid, expression: Expression, backend: Backend): { whole: number; lost: number } {
  // 15·2ᵏ is quick to transform, and seldom aliases a wave just as the user's grid does.
  const fine = gridOf(line, [15 * 2 ** Math.max(2, Math.ceil(Math.log2(line.n[0] / 5)))]);
  const coefficients = new Float64Array(modeCount(fine));
  withTransforms(fine, backend, (space, field) => {
    space.setValues(field, finiteSample(fine, expression));
    space.getCoefficients(field, coefficients);
  });
  return { whole: l2Norm(fine, coefficients), lost: l2Norm(fine, coefficients.fill(0, 0, modeCount(line))) };
}

/** Looks along each axis through the point where the data stray furthest from their value in a corner. */
function resolutionWarning(
  grid: Grid,
  whole: Expression,
  lift: Expression | undefined,
  backend: Backend,
): string | null {
  const closed = probeGrid(grid);
  const values = finiteSample(closed, whole);
  const peak = values.reduce(
    (best, value, at) => (Math.abs(value - values[0]) > Math.abs(values[best] - values[0]) ? at : best),
    0,
  );
  const point = indicesOf(closed, peak).map((j, axis) => number(coordinates(closed)[axis][j]));
  for (const [axis, n] of grid.n.entries()) {
    if (n > LONGEST_CHECKED_AXIS) continue;
    const place = Object.fromEntries(point.map((x, other) => [AXIS_NAMES[other], other === axis ? variable('x') : x]));
    const line: Grid = { bounds: [grid.bounds[axis]], boundary: basisOf(grid, axis), n: [n] };
    const own = normsOn(line, replaceVariables(whole, place), backend);
    const { lost } = lift ? normsOn(line, replaceVariables(minus(whole, lift), place), backend) : own;
    const share = lost / own.whole;
    if (share > TOLERANCE) {
      return `is not resolved by n = ${n} in ${axisNames(grid)[axis]}: ${share.toExponential(1)} of it, in L², lies in finer modes. Raise domain.n.`;
    }
  }
  return null;
}

/** Says, by their key, which initial data are smooth but finer than the grid that defines them. */
export function unresolvedData(input: RunInput, backend: Backend): Map<string, string> {
  const grid = gridOf(input.domain, input.initial.n);
  const { lift } = pose(input);
  const found = new Map<string, string>();
  const atStart = (expression: Expression): Expression => substitute(expression, { t: input.time.start });
  for (const order of [0, 1] as Order[]) {
    initialParts(input, order).forEach(({ name, expression }, k) => {
      const path = `initial.${name}`;
      if (!expression || expression.kind === 'number' || isRough(expression) || found.has(path)) return;
      const whole = atStart(grid.geometry ? times(RADIUS, expression) : expression);
      const shift = lift ? atStart(order ? inTime(lift[k]) : lift[k]) : undefined;
      const warning = resolutionWarning(grid, whole, shift, backend);
      if (warning) found.set(path, `${path} ${warning}`);
    });
  }
  return found;
}

/** Says where the initial data do not fit the boundary or, if they do, the grid. */
export function dataWarnings(input: RunInput, backend: Backend, stored: DataValues): string[] {
  const atWalls = wallWarnings(input, stored);
  // A grid that is chosen for a tolerance answers for itself.
  const onGrid = input.goal && !input.goal.n ? [] : [...unresolvedData(input, backend)];
  return [...atWalls.values(), ...onGrid.flatMap(([path, warning]) => (atWalls.has(path) ? [] : warning))];
}
