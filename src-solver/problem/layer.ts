import { apply, minus, plus, square, times, ZERO } from '../formula/algebra';
import { number, variable } from '../formula/expression';
import type { Layer } from '../run/input';
import { AXIS_NAMES, type Grid } from '../spectral/grid';
import { rateOf, type System, withForces } from './system';

/** Each force gains −σv, where σ rises as the square of the depth into the layer, to its strength at the wall. */
export function withLayer(system: System, { bounds }: Grid, { width, strength, sides }: Layer): System {
  const depths = bounds.flatMap(([a, b], axis) => {
    const x = variable(AXIS_NAMES[axis]);
    return [minus(number(a + width), x), minus(x, number(b - width))].filter((_, end) => sides[axis][end]);
  });
  const squares = depths.map((depth) => square(apply('max', depth, ZERO))).reduce(plus, ZERO);
  // One factor that depends on the place alone, which a back end may tabulate.
  const sigma = times(number(strength / width ** 2), squares);
  return withForces(system, ({ f }, k) => minus(f, apply('multiply', sigma, rateOf(k))));
}
