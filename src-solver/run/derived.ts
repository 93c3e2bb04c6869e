import type { Backend } from '../backends/space';
import { energyOf } from '../problem/energy';
import { pointCount } from '../spectral/grid';
import { coefficientsOf } from './difference';
import type { Model } from './input';
import { Lens } from './lens';
import { named, quantitySampler, readQuantity, Slopes } from './field-formulas';
import { namesOf, type State } from './state';

/** The grid values of any formula that an observable could have, on a saved state. */
export function derivedValues(model: Model, state: State, formula: string, backend: Backend): Float64Array {
  const { grid, time } = state;
  const [energy, count] = [energyOf(model), namesOf(state).length];
  const expression = readQuantity(model, formula, energy);
  const slopes = new Slopes(grid, count, [expression], backend);
  if (slopes.areNeeded) slopes.differentiate(coefficientsOf(state, backend)[0]);
  slopes.toUser(new Lens(grid, state.lift), state.u, time);
  slopes.dispose();
  const values = new Float64Array(pointCount(grid));
  const given = { ...named('u', state.u, count), ...named('v', state.v, count), ...slopes.variables, t: time };
  quantitySampler(grid, expression, energy)(given, values);
  return values;
}
