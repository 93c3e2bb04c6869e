// When a run is looked at. Costs are counted and never timed, so that a run always has the same samples.
import type { Expression } from '../formula/expression';
import { lower } from '../formula/program';
import { WORK } from '../problem/energy';
import type { RunInput } from '../run/input';
import { scatteredIndex } from '../scatter';

/** The samples of a run with observables or frames, and of one that has only its energy to show. */
export const FEWEST_SAMPLES = { watched: 201, brief: 11 };
/** For a run with frames, for any other, and as numbers over all columns. */
const MOST_SAMPLES = { framed: 20_001, plain: 4001, numbers: 250_000 };
/** What further samples may cost: a share of the stepping, and for a run with frames also a share of saving those. */
const ALLOWANCE = { share: 0.03, framed: 2e7 };
const PROBES = 12;

/** Nanoseconds per call and per grid point, at best: a reading that the engine has not yet optimised takes twice or more. */
export const COST = {
  transform: { call: 100, point: 1.4 },
  modes: { call: 2500, point: 7 },
  formula: { call: 800, point: 2 },
  operation: { call: 0, point: 0.4 },
  quadrature: { call: 0, point: 400 },
  slope: { call: 1500, point: 16 },
};

export const costOf = ({ call, point }: { call: number; point: number }, points: number): number =>
  call + point * points;

export function formulaCost(formula: Expression, points: number): number {
  const { instructions } = lower([formula]);
  const isQuadrature = instructions.some((step) => step.kind === 'variable' && step.name === WORK);
  return (
    costOf(COST[isQuadrature ? 'quadrature' : 'formula'], points) + instructions.length * costOf(COST.operation, points)
  );
}

/** The steps nearest to `count` evenly spread times; one time means the end. */
export const spread = (count: number, steps: number): number[] =>
  count === 1
    ? [steps]
    : [...new Set(Array.from({ length: count }, (_, index) => Math.round((index * steps) / (count - 1))))];

/** The steps at which the energy and the observables are recorded, given the costs of a step and of a reading. */
export function sampleSteps({ samples, frames, observe, time }: RunInput, step: number, reading: number): number[] {
  const [{ steps }, observables] = [time, Object.keys(observe).length];
  if (samples !== undefined) return spread(Math.min(samples, steps + 1), steps);
  const fewest = Math.max(frames, frames > 2 || observables > 0 ? FEWEST_SAMPLES.watched : FEWEST_SAMPLES.brief);
  const affordable = fewest + (ALLOWANCE.share * steps * step + (frames > 2 ? ALLOWANCE.framed : 0)) / reading;
  const most = Math.min(MOST_SAMPLES[frames > 2 ? 'framed' : 'plain'], MOST_SAMPLES.numbers / (observables + 2));
  const stride = Math.ceil(steps / (Math.min(affordable, most) - 1));
  if (observables === 0 || steps / stride < fewest) return spread(fewest, steps);
  return [...Array.from({ length: Math.ceil(steps / stride) }, (_, index) => index * stride), steps];
}

/** A few steps between the samples, at uneven places, which show whether the samples follow the observables. */
export function probeSteps(samples: number[]): number[] {
  return Array.from({ length: PROBES }, (_, probe) => {
    const index = scatteredIndex(probe + 1, samples.length - 1);
    const [from, to] = [samples[index], samples[index + 1]];
    return to - from < 2 ? [] : [Math.round(from + (0.3 + 0.4 * (((probe + 1) * Math.SQRT2) % 1)) * (to - from))];
  }).flat();
}
