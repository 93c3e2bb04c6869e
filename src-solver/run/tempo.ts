import type { Backend } from '../backends/space';
import { coefficientsOf } from './difference';
import { fieldsOf, type State } from './state';

/** How fast a run moves, as its frames show it. */
export interface Tempo {
  /** The angular frequency of most of the motion; null if the solution is at rest. */
  frequency: number | null;
  /** Whether there are fewer than two frames per period. */
  skips: boolean;
}

/** Whether pictures this far apart are fewer than two per period. */
export const skipsOscillations = (interval: number, frequency?: number | null): boolean =>
  interval * (frequency ?? 0) > Math.PI;

/** sinc²(ωΔt/2) at two frames per period. */
const LEAST_RATIO = (2 / Math.PI) ** 2;
/** The share of the motion's variance that has to be skipped before it matters to a picture. */
const NOTICEABLE = 0.2;
/** Motion under these shares of a field's range, or of its size, is that of a static solution or of round-off. */
const STILL = { range: 2e-3, size: 1e-10 };

/** Sums over pairs of neighbouring frames, for each mode of one field. */
class Motion {
  private pairs = 0;
  private intervals = 0;
  private readonly sums: Record<'u' | 'uu' | 'vv' | 'change', Float64Array>;
  private readonly reach = { least: Infinity, greatest: -Infinity, moved: 0 };

  /** The first frame, from which u is measured so that a large mean does not swallow the variance. */
  constructor(private readonly origin: { values: Float64Array; modes: Float64Array }) {
    const [u, uu, vv, change] = [0, 1, 2, 3].map(() => new Float64Array(origin.modes.length));
    this.sums = { u, uu, vv, change };
  }

  add(values: Float64Array, modes: { u: Float64Array; v: Float64Array }[], interval: number): void {
    const { sums, reach, origin } = this;
    values.forEach((value, i) => {
      reach.least = Math.min(reach.least, value);
      reach.greatest = Math.max(reach.greatest, value);
      reach.moved = Math.max(reach.moved, Math.abs(value - origin.values[i]));
    });
    origin.modes.forEach((zero, k) => {
      sums.change[k] += ((modes[1].u[k] - modes[0].u[k]) / interval) ** 2;
      for (const { u, v } of modes) {
        sums.u[k] += (u[k] - zero) / 2;
        sums.uu[k] += (u[k] - zero) ** 2 / 2;
        sums.vv[k] += v[k] ** 2 / 2;
      }
    });
    this.pairs++;
    this.intervals += interval;
  }

  tempo(): Tempo {
    const { sums, pairs } = this;
    const { least, greatest, moved } = this.reach;
    if (!(moved > STILL.range * (greatest - least) && moved > STILL.size * Math.max(-least, greatest))) {
      return { frequency: null, skips: false };
    }
    const nyquist = (Math.PI * pairs) / this.intervals;
    const variances = sums.uu.map((sum, k) => Math.max(0, sum / pairs - (sums.u[k] / pairs) ** 2));
    // What is skipped is faster than the Nyquist frequency, so its rate bounds its size.
    const skipped = variances.map((variance, k) =>
      sums.change[k] < LEAST_RATIO * sums.vv[k] ? Math.min(variance, sums.vv[k] / pairs / nyquist ** 2) : 0,
    );
    const skips = total(skipped) > NOTICEABLE * total(variances);
    const weights = skips ? skipped : variances;
    const frequencies = weights.map((weight, k) => Math.sqrt(sums.vv[k] / pairs / weight));
    return { frequency: weightedMedian(frequencies, weights), skips };
  }
}

const total = (values: Float64Array): number => values.reduce((sum, value) => sum + value, 0);

function weightedMedian(values: Float64Array, weights: Float64Array): number | null {
  let left = total(weights) / 2;
  const slight = (1e-3 * left) / weights.length;
  const order = Uint32Array.from(weights.keys())
    .filter((k) => weights[k] > slight)
    .sort((a, b) => values[a] - values[b]);
  const middle = order.find((k) => (left -= weights[k]) <= 0);
  return middle === undefined ? null : values[middle];
}

/**
 * For an oscillation of frequency ω, Σ|u₁ − u₀|² / (Δt² Σ|v|²) over neighbouring frames is sinc²(ωΔt/2), and ω² is the
 * mean of v² over the variance of u. Both are taken mode by mode and weighted by that variance, since the fast modes of
 * rough data hold most of v but little of what a picture of u shows.
 */
export function tempoOf(neighbours: Iterable<[State, State]>, backend: Backend): Tempo {
  const motions: Motion[] = [];
  for (const pair of neighbours) {
    const [before, after] = pair.map((state) => {
      const [u, v] = coefficientsOf(state, backend);
      return fieldsOf({ fields: state.fields, u, v });
    });
    const [first, second] = pair.map(fieldsOf);
    first.forEach(({ u }, field) => {
      motions[field] ??= new Motion({ values: u, modes: before[field].u });
      motions[field].add(second[field].u, [before[field], after[field]], pair[1].time - pair[0].time);
    });
  }
  const tempos = motions.map((motion) => motion.tempo());
  const skips = tempos.some((tempo) => tempo.skips);
  const frequencies = tempos.flatMap((tempo) => (tempo.skips === skips ? (tempo.frequency ?? []) : []));
  return { frequency: frequencies.length > 0 ? Math.max(...frequencies) : null, skips };
}
