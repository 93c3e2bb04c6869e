import type { Backend } from '../backends/space';
import { fastestFrequency } from '../run/equation';
import type { Doubt } from '../run/findings';
import type { RunInput } from '../run/input';
import type { Integrator } from '../run/integrator';
import type { Reading, Scratch } from '../run/recorder';
import { COST, costOf, spread } from '../series/schedule';
import { pointCount, product, sideLength } from '../spectral/grid';
import { driftDoubt, type DriftWatch, hasRunAway, noteDrift, watchDrift } from './drift';
import { residualDoubt } from './residual';
import { noteResolution, resolutionDoubt, type ResolutionWatch, watchResolution } from './resolution';
import { smoothnessDoubt } from './smoothness';
import {
  divergenceAdvice,
  forcingFault,
  instability,
  noteStep,
  sizeOf,
  type StepWatch,
  stiffnessFault,
  watchStep,
} from './step';
import { type Pace, SCATTERED_POINTS, Stiffness } from './stiffness';

/** What the checks have seen so far, as plain JSON. */
export interface Watch {
  resolution: ResolutionWatch;
  drift: DriftWatch;
  step: StepWatch;
  /** Of the initial data alone. */
  start: StepWatch;
}

/** The force is looked at for this share of the stepping's cost, and at least at both ends of the run. */
const LOOKS = { share: 0.01, most: 101 };
const NANOSECONDS_PER_VALUE = 250;
const RAN_AWAY = 'The run became unstable: most of its energy is numerical error. Take a smaller step.';

/** The energies that round-off alone may give fields of some size: in their modes, and in a potential such as 1 − cos u. */
function roundOffOf(input: RunInput, size: number): { waves: number; energy: number } {
  const sides = input.domain.n.map((_, axis) => sideLength(input.domain, axis));
  const volume = input.domain.geometry ? (4 / 3) * Math.PI * sides[0] ** 3 : product(sides);
  const waves = volume * (1e-11 * size * Math.max(1, fastestFrequency(input))) ** 2;
  return { waves, energy: waves + 1e-14 * volume * Math.max(1, size ** 2) };
}

/** Checks a run as it goes. The energy and the resolution come with each sample; the force is looked at apart. */
export class Monitor {
  watch: Watch;
  private readonly stiffness: Stiffness;

  constructor(
    private readonly input: RunInput,
    private readonly run: Integrator,
    private readonly backend: Backend,
    private readonly scratch: Scratch,
    private readonly conservesEnergy: boolean,
  ) {
    this.watch = { resolution: watchResolution(input), drift: watchDrift(), step: watchStep(), start: watchStep() };
    this.stiffness = new Stiffness(input, run.space.grid);
  }

  /** The steps at which to call `look`, given the cost of a step. */
  lookSteps(step: number): number[] {
    const [{ steps }, { space, posed }] = [this.input.time, this.run];
    const columns = posed.plain.length * (space.damped ? 2 : 1);
    const forces = NANOSECONDS_PER_VALUE * SCATTERED_POINTS * posed.plain.length;
    const cost = columns * (costOf(COST.modes, pointCount(space.grid)) + forces);
    return spread(Math.min(LOOKS.most, 2 + Math.floor((LOOKS.share * steps * step) / cost)), steps);
  }

  note(reading: Reading): void {
    noteResolution(this.watch.resolution, this.run.time, reading.fields);
    if (this.conservesEnergy) noteDrift(this.watch.drift, this.run.time, reading);
  }

  look(): void {
    const { run, watch } = this;
    const pace = this.pace();
    for (const own of run.step === 0 ? [watch.start, watch.step] : [watch.step]) noteStep(own, run.time, pace);
  }

  private pace(): Pace {
    const { run, scratch } = this;
    run.getValues('u', scratch[0]);
    if (run.space.damped) run.getValues('v', scratch[1]);
    return this.stiffness.measure(run.time, scratch[0], run.space.damped ? scratch[1] : undefined);
  }

  /** For a run that stands at its last finite state. */
  divergenceAdvice(): string {
    return divergenceAdvice(this.watch.start, this.pace(), this.input, this.run.method);
  }

  /** What a diverged run went through is in its message, so only doubts about the problem itself are left. */
  doubts(diverged: boolean): Doubt[] {
    const { input, watch } = this;
    const { method } = this.run;
    const posed = [residualDoubt(input), smoothnessDoubt(input, method, (diverged ? watch.start : watch.step).ranges)];
    if (diverged) return posed.filter((doubt) => doubt !== null);
    const noise = roundOffOf(input, sizeOf(watch.step.ranges));
    const unstable = instability(input, method);
    const message =
      unstable ??
      stiffnessFault(watch.step, input, method) ??
      forcingFault(watch.step, input, method) ??
      (hasRunAway(watch.drift, noise.energy) ? RAN_AWAY : null);
    const step: Doubt | null = message === null ? null : { kind: 'step', message };
    const drift = driftDoubt(watch.drift, input, method.order, noise.energy);
    const resolution = resolutionDoubt(
      watch.resolution,
      input,
      this.backend,
      noise.waves,
      step !== null || drift !== null,
    );
    // An instability fills the finest modes and the energy, whatever the grid.
    return (unstable ? [step, ...posed] : [resolution, step, drift, ...posed]).filter((doubt) => doubt !== null);
  }
}
