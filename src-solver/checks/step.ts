// Whether the step is too long for the force, and what that means for a run that diverged.
import type { Method } from '../methods/method';
import type { Ranges } from '../problem/probe';
import { fastestFrequency } from '../run/equation';
import type { RunInput } from '../run/input';
import { forcingPace } from './forcing';
import { firstAbove, noPeaks, notePeak, type Peaks } from './peaks';
import type { Pace } from './stiffness';
import { roundedUp, shown } from './words';

/** A suggested step is this much shorter than the longest that passes. */
const MARGIN = 3;
/** Growth by this factor under a force that pushes outward suggests a blow-up. */
const GROWTH = 4;

export interface StepWatch {
  force: Peaks;
  damping: Peaks;
  /** Of the fields and their rates, so far. */
  ranges: Ranges;
  initialSize: number | null;
  repels: boolean;
}

export const watchStep = (): StepWatch => ({
  force: noPeaks(),
  damping: noPeaks(),
  ranges: {},
  initialSize: null,
  repels: false,
});

/** The largest magnitude of any field. */
export const sizeOf = (ranges: Ranges): number =>
  Math.max(...Object.entries(ranges).flatMap(([name, range]) => (name.startsWith('u') ? range.map(Math.abs) : [])));

export function noteStep(watch: StepWatch, t: number, { force, damping, ranges, repels }: Pace): void {
  notePeak(watch.force, t, force);
  notePeak(watch.damping, t, damping);
  for (const [name, [least, largest]] of Object.entries(ranges)) {
    const [low, high] = watch.ranges[name] ?? [least, largest];
    watch.ranges[name] = [Math.min(low, least), Math.max(high, largest)];
  }
  watch.initialSize ??= sizeOf(ranges);
  watch.repels = repels;
}

/** The largest τΩ at which a method still follows a force of frequency Ω to a few percent. More stages reach further. */
const reachOf = ({ order, transforms }: Method): number =>
  order !== null && order < 3 ? 0.7 : Math.max(0.7, Math.sqrt(transforms.step / 2));

/** A splitting solves linear damping exactly. The other methods are unstable from about τ·|∂f/∂v| = 2. */
const DAMPING_REACH = 1.5;

const stepOf = ({ time: { start, end, steps } }: RunInput): number => (end - start) / steps;

const advice = ({ time }: RunInput, excess: number): string =>
  `Take about ${roundedUp(MARGIN * excess * time.steps)} steps or more.`;

/** Why a method with a stability limit is unstable on this grid; null if it is not. */
export function instability(input: RunInput, { id, stabilityLimit }: Method): string | null {
  const product = stepOf(input) * fastestFrequency(input);
  if (stabilityLimit === undefined || product < stabilityLimit) return null;
  const needed = Math.floor((input.time.steps * product) / stabilityLimit) + 1;
  return `${id} is unstable on this grid: τ·ω_max is ${shown(product, 3)}, and must stay under ${stabilityLimit}. Take at least ${needed} steps.`;
}

/** Says how the step is too long for the force or the damping that a watch has seen; null if it is not. */
export function stiffnessFault(watch: StepWatch, input: RunInput, method: Method): string | null {
  const tau = stepOf(input);
  const measures = [
    { peaks: watch.force, reach: reachOf(method), cause: 'force', symbol: '√|∂f/∂u|' },
    {
      peaks: watch.damping,
      reach: method.damping?.takes === 'any' ? DAMPING_REACH : Infinity,
      cause: 'damping',
      symbol: '|∂f/∂v|',
    },
  ];
  for (const { peaks, reach, cause, symbol } of measures) {
    const since = firstAbove(peaks, reach / tau);
    if (since === null) continue;
    const when = since === input.time.start ? 'from the start' : `by t = ${shown(since, 3)}`;
    const fault = `The step ${shown(tau, 3)} is too long for the ${cause} ${when}: τ·${symbol} reaches ${shown(tau * peaks.largest, 2)}, and should stay under ${shown(reach, 2)}.`;
    const size = sizeOf(watch.ranges);
    if (watch.repels && size > GROWTH * (watch.initialSize ?? 0))
      return `${fault} The solution grew to ${shown(size, 2)} under a force that pushes it further, so it may blow up before the end. Take a smaller step, or end earlier.`;
    // What an unstable run grew to says nothing of the step that it needs.
    const pace = since === input.time.start ? peaks.rises[0][1] : peaks.largest;
    const excess = (tau * pace) / reach;
    return `${fault} ${since === input.time.start || excess < GROWTH ? advice(input, excess) : 'Take a smaller step.'}`;
  }
  return null;
}

/** Says that the step is too long for a force or wall data that vary in time; null if it is not. */
export function forcingFault({ ranges }: StepWatch, input: RunInput, method: Method): string | null {
  const pace = forcingPace(input, ranges);
  const reach = Math.min(2, 1.4 * reachOf(method));
  let halvings = 0;
  while (pace && halvings < 30 && pace(stepOf(input) / 2 ** halvings) > reach) halvings++;
  if (halvings === 0) return null;
  const driver = input.domain.walls ? 'force or the wall data' : 'force';
  return `The step ${shown(stepOf(input), 3)} is too long to follow the ${driver} in time. ${advice(input, 2 ** halvings)}`;
}

/** Whether a smaller step is likely to cure a divergence, from the initial data and the last finite state. */
export function divergenceAdvice(initial: StepWatch, last: Pace, input: RunInput, method: Method): string {
  const unstable = instability(input, method);
  if (unstable) return `A smaller step is likely to cure it. ${unstable}`;
  const fault = stiffnessFault(initial, input, method);
  if (!last.repels)
    return `A smaller step is likely to cure it, since the force opposes the growth.${fault ? ` ${fault}` : ''}`;
  const test = 'the time of a true blow-up hardly moves when the step is halved';
  return fault
    ? `A smaller step may cure it, though the force also drives the growth; ${test}. ${fault}`
    : `A smaller step is unlikely to cure it: the force drives the growth, so the solution itself seems to grow without bound. To be sure, note that ${test}.`;
}
