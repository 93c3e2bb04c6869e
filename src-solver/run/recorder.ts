import type { Backend } from '../backends/space';
import { isNumber } from '../formula/algebra';
import type { Expression } from '../formula/expression';
import { type Energy, energyOf } from '../problem/energy';
import { explainAt } from '../problem/explain';
import { partsOf } from '../spectral/blocks';
import { dealiasedShape, modeCount, modeShape, pointCount } from '../spectral/grid';
import { type Arguments, nonFinitePoint } from '../spectral/sample';
import { waveEnergy, type WaveEnergy } from '../spectral/wave-energy';
import { named, quantityAt, quantitySampler, readQuantity, Slopes, uses } from './field-formulas';
import type { Observable, RunInput } from './input';
import { createIntegral } from './integrals';
import type { Integrator } from './integrator';
import { lensesOf } from './lens';
import { wallLimits } from './wall-limits';

/** Two arrays, each as long as the grid values of all fields, that the recorder may overwrite. */
export type Scratch = [Float64Array, Float64Array];

export interface Reading {
  energy: number;
  /** Of each real field. */
  fields: WaveEnergy[];
  observables: number[];
}

/** The finest modes begin at this share of those that the force reaches. */
const TAIL_START = 0.8;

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
  for (let i = 0; i < values.length; i++) {
    const value = sign * values[i];
    if (value > best) best = value;
    else if (value !== value) return NaN;
  }
  return sign * best;
}

interface Reader {
  onGrid: boolean;
  formula: Expression;
  read(t: number): number;
}

type Recorded = Pick<Integrator, 'space' | 'posed' | 'lenses' | 'u' | 'v' | 'time' | 'getValues'>;

/** A padded run conserves the energy whose potential is integrated on the padded grid. */
function paddedRecorder(input: RunInput, run: Recorded, backend: Backend): Recorder | null {
  const { space, posed, u, v } = run;
  if (!space.padded) return null;
  const [fine, lenses] = [space.padded, lensesOf(space.padded.grid, posed.lift)];
  const view: Recorded = {
    ...{ space: fine, posed, lenses, u, v },
    get time() {
      return run.time;
    },
    getValues(which, values) {
      fine.getValues(run[which], values);
      lenses[Number(which === 'v')].toUser(values, run.time);
    },
  };
  const room = (): Float64Array => new Float64Array(posed.plain.length * pointCount(fine.grid));
  const domain = { ...input.domain, n: fine.grid.n, dealias: false };
  return new Recorder({ ...input, domain, observe: {} }, view, backend, [room(), room()]);
}

/** Reads the energy and the observables of a run: first what its coefficients give, then what its grid values do. */
export class Recorder {
  readonly energy: Energy;
  /** What a reading evaluates at every grid point. */
  readonly onGrid: Expression[];
  readonly slopes: Slopes;
  private readonly modes: Float64Array[];
  private readonly fieldModes: Float64Array[][];
  private readonly finest: number[];
  private readonly readers: Reader[];
  /** Of the energy density if the walls have data; if not, of the potential alone, since the modes give the rest. */
  private readonly energyReader: Reader | null;
  private readonly given: Arguments;
  private readonly needsRates: boolean;
  private readonly padded: Recorder | null;

  constructor(
    private readonly input: RunInput,
    private readonly run: Recorded,
    backend: Backend,
    private readonly scratch: Scratch,
    private readonly readsEnergy = true,
  ) {
    const { space, posed, lenses } = run;
    const [{ grid }, count] = [space, posed.plain.length];
    const energy = (this.energy = energyOf(input));
    this.modes = scratch.map((array) => array.subarray(0, count * modeCount(grid)));
    this.fieldModes = this.modes.map((all) => partsOf(all, count));
    const reached = input.domain.dealias === true ? dealiasedShape(grid) : modeShape(grid);
    this.finest = reached.map((size) => Math.min(size - 1, Math.ceil(TAIL_START * size)));

    const observables = Object.values(input.observe).map((own) => ({
      own,
      formula: readQuantity(input, formulaIn(own), energy),
    }));
    const integrand = posed.lift ? energy.density : energy.potential;
    const hasIntegrand = readsEnergy && integrand !== null && !isNumber(integrand, 0);
    const onGrid = (this.onGrid = [
      ...observables.flatMap(({ own, formula }) => ('at' in own ? [] : [formula])),
      ...(hasIntegrand ? [integrand] : []),
    ]);
    this.slopes = new Slopes(grid, count, onGrid, backend);
    this.needsRates = uses(onGrid, 'v', count);
    const rates = this.needsRates ? named('v', scratch[1], count) : {};
    const given = (this.given = { ...named('u', scratch[0], count), ...rates, ...this.slopes.variables, t: 0 });
    const values = this.needsRates ? new Float64Array(pointCount(grid)) : scratch[1].subarray(0, pointCount(grid));

    function reduction(formula: Expression, kind: Observable): Reader {
      const sample = quantitySampler(grid, formula, energy, (...args) => space.evaluator(...args));
      const reduce =
        'integral' in kind ? createIntegral(input, formula, energy) : () => extreme(values, 'max' in kind ? 1 : -1);
      const takeLimits = wallLimits(grid, formula);
      return {
        onGrid: true,
        formula,
        read: () => (sample(given, values), takeLimits(given, values), reduce(values, given)),
      };
    }
    this.readers = observables.map(({ own, formula }) =>
      'at' in own
        ? { onGrid: false, formula, read: quantityAt(grid, own.at, formula, energy, lenses, this.fieldModes) }
        : reduction(formula, own),
    );
    this.energyReader = hasIntegrand ? reduction(integrand, { integral: '' }) : null;
    this.padded = hasIntegrand ? paddedRecorder(input, run, backend) : null;
  }

  read(): Reading {
    const { run, modes, scratch, readers, slopes, readsEnergy } = this;
    const { space, time, lenses, posed } = run;
    if (readsEnergy || slopes.areNeeded || readers.some(({ onGrid }) => !onGrid)) {
      space.getCoefficients(run.u, modes[0]);
      space.getCoefficients(run.v, modes[1]);
    }
    const atPoints = readers.map(({ onGrid, read }) => (onGrid ? NaN : read(time)));
    const fields = (readsEnergy ? posed.plain : []).map((field, k) =>
      waveEnergy(space.grid, [this.fieldModes[0][k], this.fieldModes[1][k]], field, this.finest),
    );
    slopes.differentiate(modes[0]);

    if (this.onGrid.length > 0) run.getValues('u', scratch[0]);
    if (this.needsRates) run.getValues('v', scratch[1]);
    slopes.toUser(lenses[0], scratch[0], time);
    this.given.t = time;
    const integral = this.energyReader?.read(time) ?? (this.energy.potential ? 0 : NaN);
    return {
      energy:
        this.padded?.read().energy ??
        (posed.lift ? integral : fields.reduce((sum, { whole }) => sum + whole, integral)),
      fields,
      observables: readers.map(({ onGrid, read }, index) => (onGrid ? read(time) : atPoints[index])),
    };
  }

  /** Why an observable, or with no index the energy, had no finite value in the reading just taken. */
  explain(index?: number): string {
    const reader = index === undefined ? this.energyReader : this.readers[index];
    const point = reader?.onGrid && nonFinitePoint(this.run.space.grid, reader.formula, this.given);
    const cause = point && explainAt(this.input, reader.formula, point);
    if (cause) return `${cause}.`;
    const subject = index === undefined ? 'the integral of f over u' : 'its formula';
    return this.energy.note ?? `${subject} is not finite ${reader?.onGrid ? 'on the whole grid' : 'at its point'}.`;
  }

  dispose(): void {
    this.slopes.dispose();
    this.padded?.dispose();
  }
}
