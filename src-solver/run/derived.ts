import type { Backend } from '../backends/space';
import { variablesIn } from '../formula/algebra';
import { InputError } from '../input-error';
import { energyOf } from '../problem/energy';
import { ENERGY_DENSITY, readReal } from '../problem/formulas';
import { pointCount } from '../spectral/grid';
import { coefficientsOf } from './difference';
import { named, quantitySampler, readQuantity, Slopes } from './field-formulas';
import type { Model } from './input';
import { Lens } from './lens';
import { namesOf, type State } from './state';

/** Lends `use` the grid values of any formula that an observable could have, on saved states of the run of `like`. */
export function withDerived<T>(
  model: Model,
  like: State,
  formula: string,
  backend: Backend,
  use: (valuesOn: (state: State) => Float64Array) => T,
): T {
  const [{ grid }, energy, count] = [like, energyOf(model), namesOf(like).length];
  if (!energy.density && variablesIn(readReal(model, formula, 'observable')).has(ENERGY_DENSITY))
    throw new InputError(energy.note ?? 'There is no energy.');
  const expression = readQuantity(model, formula, energy);
  const [sample, lens] = [quantitySampler(grid, expression, energy), new Lens(grid, like.lift)];
  const slopes = new Slopes(grid, count, [expression], backend);
  try {
    return use((state) => {
      const { u, v, time } = state;
      if (slopes.areNeeded) slopes.differentiate(coefficientsOf(state, backend)[0]);
      slopes.toUser(lens, u, time);
      const values = new Float64Array(pointCount(grid));
      sample({ ...named('u', u, count), ...named('v', v, count), ...slopes.variables, t: time }, values);
      return values;
    });
  } finally {
    slopes.dispose();
  }
}
