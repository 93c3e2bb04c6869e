import { apply, minus, plus, square, times, ZERO } from '../formula/algebra';
import { type Expression, number, variable } from '../formula/expression';
import type { Layer } from '../run/input';
import { AXIS_NAMES, type Grid } from '../spectral/grid';
import { rateOf, type System, withForces } from './system';

/** σ rises as the square of the depth into the layer, to its strength at the wall. */
export function dampingOf({ bounds }: Grid, { width, strength, sides }: Layer): Expression {
  const depths = bounds.flatMap(([a, b], axis) => {
    const x = variable(AXIS_NAMES[axis]);
    return [minus(number(a + width), x), minus(x, number(b - width))].filter((_, end) => sides[axis][end]);
  });
  const squares = depths.map((depth) => square(apply('max', depth, ZERO))).reduce(plus, ZERO);
  // One factor that depends on the place alone, which a back end may tabulate.
  return times(number(strength / width ** 2), squares);
}

/** Each force gains −σv. */
export function withLayer(system: System, grid: Grid, layer: Layer): System {
  const sigma = dampingOf(grid, layer);
  return withForces(system, ({ f }, k) => minus(f, apply('multiply', sigma, rateOf(k))));
}
