// Wall data that are not zero. With a formula Λ(x, t) that meets them, w = u − Λ has plain walls.
import { apply, isNumber, minus, over, plus, substitute, times, ZERO } from '../formula/algebra';
import { derivative } from '../formula/derivative';
import { type Expression, number, variable } from '../formula/expression';
import { AXIS_NAMES, type Grid, sideLength } from '../spectral/grid';
import { findJump, type Ranges, sizeOf } from './probe';
import { type Condition, profile } from './profiles';
import { atState, rateOf, type System, valueOf, withForces } from './system';
import { type AxisConditions, onWall, type Wall } from './walls';

export const inTime = (expression: Expression): Expression => derivative(expression, 't');

export const laplacian = (expression: Expression, dimension: number): Expression =>
  AXIS_NAMES.slice(0, dimension)
    .map((name) => derivative(derivative(expression, name), name))
    .reduce(plus);

/** g_tt + m²g */
export const inertia = (g: Expression, mass: number): Expression =>
  plus(inTime(inTime(g)), times(number(mass ** 2), g));

/** κ = (g_tt + m²g − f)/c², which the equation gives at a wall; null if it cannot be followed in time. */
function curvatures(system: System, wall: Wall, ranges: Ranges): Expression[] | null {
  const found = system.map(({ f, mass, speed }, k) => {
    const force = substitute(atState(f, wall.data, wall.data.map(inTime)), { x: wall.position });
    return over(minus(inertia(wall.data[k], mass), force), number(speed ** 2));
  });
  const atStart = { t: [ranges.t[0], ranges.t[0]] };
  const isUsable = (kappa: Expression): boolean =>
    [kappa, inTime(kappa)].every((part) => findJump(part, 't', ranges) === null) &&
    [ranges, atStart].every((when) => Number.isFinite(sizeOf(plus(kappa, inTime(inTime(inTime(kappa)))), when)));
  return found.every(isUsable) ? found : null;
}

/** Λ for each field. It is built from the data on the walls alone, one axis after another. */
export function liftOf(system: System, grid: Grid, axes: AxisConditions[], ranges: Ranges): Expression[] {
  let lift = system.map(() => ZERO);
  axes.forEach((conditions, axis) => {
    const xi = over(minus(variable(AXIS_NAMES[axis]), number(grid.bounds[axis][0])), number(sideLength(grid, axis)));
    if ('jump' in conditions) lift = lift.map((sum, k) => plus(sum, times(conditions.jump[k], xi)));
  });

  function add(amounts: Expression[], own: Condition | 'curvature', wall: Wall, other: Wall): void {
    const [x, position] = [variable(AXIS_NAMES[wall.axis]), number(wall.position)];
    const distance = wall.end === 0 ? minus(x, position) : minus(position, x);
    const sign = number(own === 'slope' && wall.end === 1 ? -1 : 1);
    lift = lift.map((sum, k) => {
      if (isNumber(amounts[k], 0)) return sum;
      const { mass, speed } = system[k];
      // c/√(Ω² + m²) for data of frequency Ω, to two digits so that round-off does not move it.
      const pace = Math.sqrt(sizeOf(inertia(amounts[k], 0), ranges) / sizeOf(amounts[k], ranges) + mass ** 2);
      const reach = Number((speed / pace).toPrecision(2));
      const shape = times(sign, profile(own, other.condition, distance, sideLength(grid, wall.axis), reach));
      return plus(sum, apply('multiply', amounts[k], shape));
    });
  }

  for (const conditions of axes) {
    if ('jump' in conditions || !conditions.walls.some(({ given }) => given)) continue;
    const { walls } = conditions;
    const missing = walls.map((wall) => lift.map((sum, k) => minus(wall.data[k], onWall(sum, wall))));
    for (const wall of walls) {
      add(missing[wall.end], wall.condition, wall, walls[1 - wall.end]);
      // Matching the curvature too gives order 4. At the centre of a sphere r·u is odd, and has none.
      const isCurved = axes.length === 1 && wall.condition === 'value' && !(grid.geometry && wall.end === 0);
      const kappa = isCurved && curvatures(system, wall, ranges);
      if (kappa) add(kappa, 'curvature', wall, walls[1 - wall.end]);
    }
  }
  return lift;
}

/** The force on w is f(w + Λ) − Λ_tt + c²ΔΛ − m²Λ. */
export function withLift(system: System, lift: Expression[], dimension: number): System {
  const values = lift.map((shift, k) => plus(valueOf(k), shift));
  const rates = lift.map((shift, k) => plus(rateOf(k), inTime(shift)));
  return withForces(system, ({ f, mass, speed }, k) =>
    plus(
      atState(f, values, rates),
      minus(times(number(speed ** 2), laplacian(lift[k], dimension)), inertia(lift[k], mass)),
    ),
  );
}
