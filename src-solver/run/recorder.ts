import type { Backend } from '../backends/space';
import { isNumber } from '../formula/algebra';
import type { Expression } from '../formula/expression';
import { type Energy, energyOf } from '../problem/energy';
import { partsOf } from '../spectral/blocks';
import { modeCount, pointCount } from '../spectral/grid';
import { squaresOf } from '../spectral/norms';
import type { Arguments } from '../spectral/sample';
import type { Observable, RunInput } from './input';
import { createIntegral } from './integrals';
import type { Integrator } from './integrator';
import { named, quantityAt, quantitySampler, readQuantity, Slopes, uses } from './field-formulas';
import { finiteOrNull, type Series } from './state';

/** Two arrays, each as long as the grid values of all fields, that the recorder may overwrite. */
export type Scratch = [Float64Array, Float64Array];

export interface Reading {
  energy: number;
  /** ½∫ v² + c²|∇w|²: a scale for the energy that no constant in the potential can change. */
  motion: number;
  observables: number[];
}

export const emptySeries = ({ observe }: RunInput): Series => ({
  times: [],
  energy: [],
  observables: Object.fromEntries(Object.keys(observe).map((name) => [name, []])),
});

export function append(series: Series, t: number, { energy, observables }: Reading): void {
  series.times.push(t);
  series.energy.push(finiteOrNull(energy));
  Object.values(series.observables).forEach((values, index) => values.push(finiteOrNull(observables[index])));
}

export const formulaIn = (observable: Observable): string =>
  'at' in observable
    ? observable.value
    : 'integral' in observable
      ? observable.integral
      : 'max' in observable
        ? observable.max
        : observable.min;

/** The largest of sign·values, times sign; NaN if any is. */
function extreme(values: Float64Array, sign: number): number {
  let best = -Infinity;
  for (let i = 0; i < values.length; i++) best = Math.max(best, sign * values[i]);
  return sign * best;
}

/** Reads the energy and the observables of a run: first what its coefficients give, then what its grid values do. */
export class Recorder {
  readonly energy: Energy;
  private readonly modes: Float64Array[];
  private readonly fieldModes: Float64Array[][];
  private readonly readers: { onGrid: boolean; read(t: number): number }[];
  /** Of the energy density if the walls have data; if not, of the potential alone, since the modes give the rest. */
  private readonly energyIntegral: () => number;
  private readonly slopes: Slopes;
  private readonly given: Arguments;
  private readonly needsRates: boolean;
  private readonly needsValues: boolean;

  constructor(
    input: RunInput,
    private readonly run: Integrator,
    backend: Backend,
    private readonly scratch: Scratch,
  ) {
    const { grid } = run.space;
    const count = run.posed.plain.length;
    const energy = (this.energy = energyOf(input));
    this.modes = scratch.map((array) => array.subarray(0, count * modeCount(grid)));
    this.fieldModes = this.modes.map((all) => partsOf(all, count));

    const observables = Object.values(input.observe).map((own) => ({
      own,
      formula: readQuantity(input, formulaIn(own), energy),
    }));
    const integrand = run.posed.lift ? energy.density : energy.potential;
    const hasIntegrand = integrand !== null && !isNumber(integrand, 0);
    const onGrid = [
      ...observables.flatMap(({ own, formula }) => ('at' in own ? [] : [formula])),
      ...(hasIntegrand ? [integrand] : []),
    ];
    this.slopes = new Slopes(grid, count, onGrid, backend);
    this.needsValues = onGrid.length > 0;
    this.needsRates = uses(onGrid, 'v', count);
    const rates = this.needsRates ? named('v', scratch[1], count) : {};
    const given = (this.given = { ...named('u', scratch[0], count), ...rates, ...this.slopes.variables, t: 0 });
    const values = this.needsRates ? new Float64Array(pointCount(grid)) : scratch[1].subarray(0, pointCount(grid));

    function reduction(formula: Expression, kind: Observable): () => number {
      const sample = quantitySampler(grid, formula, energy);
      const reduce =
        'integral' in kind ? createIntegral(input, formula, energy) : () => extreme(values, 'max' in kind ? 1 : -1);
      return () => (sample(given, values), reduce(values, given));
    }
    this.readers = observables.map(({ own, formula }) =>
      'at' in own
        ? { onGrid: false, read: quantityAt(grid, own.at, formula, energy, run.lenses, this.fieldModes) }
        : { onGrid: true, read: reduction(formula, own) },
    );
    this.energyIntegral = hasIntegrand ? reduction(integrand, { integral: '' }) : () => (integrand ? 0 : NaN);
  }

  read(): Reading {
    const { run, modes, scratch, readers, slopes } = this;
    const { space, time, lenses } = run;
    space.getCoefficients(run.u, modes[0]);
    space.getCoefficients(run.v, modes[1]);
    const atPoints = readers.map(({ onGrid, read }) => (onGrid ? NaN : read(time)));
    let [motion, rest] = [0, 0];
    run.posed.plain.forEach(({ mass, speed }, k) => {
      const [u, v] = this.fieldModes.map((parts) => squaresOf(space.grid, parts[k]));
      motion += (v.l2 + speed ** 2 * u.gradient) / 2;
      rest += (mass ** 2 * u.l2) / 2;
    });
    slopes.differentiate(modes[0]);

    if (this.needsValues) run.getValues('u', scratch[0]);
    if (this.needsRates) run.getValues('v', scratch[1]);
    slopes.toUser(lenses[0], scratch[0], time);
    this.given.t = time;
    return {
      energy: this.energyIntegral() + (run.posed.lift ? 0 : motion + rest),
      motion,
      observables: readers.map(({ onGrid, read }, index) => (onGrid ? read(time) : atPoints[index])),
    };
  }

  dispose(): void {
    this.slopes.dispose();
  }
}
