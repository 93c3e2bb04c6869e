import type { Backend } from '../backends/space';
import { Monitor, type Watch } from '../checks/monitor';
import { addProbe, addSample, emptyLog, type Log, summarise } from '../series/log';
import { COST, costOf, formulaCost, probeSteps, sampleSteps } from '../series/schedule';
import { type Stop, stopOf } from '../series/stop';
import { pointCount } from '../spectral/grid';
import type { Doubt } from './findings';
import type { RunInput } from './input';
import type { Integrator } from './integrator';
import { Recorder, type Scratch } from './recorder';

export type Notes = Log & { watch: Watch };

/** Records and checks a run at the steps that it asks for, and says when its condition to stop holds. */
export class Observer {
  readonly monitor: Monitor;
  private log: Log;
  private readonly recorder: Recorder;
  private readonly stop: (Stop & { recorder: Recorder }) | null = null;
  private readonly due: Record<'samples' | 'probes' | 'looks', Set<number>>;

  constructor(
    private readonly input: RunInput,
    private readonly run: Integrator,
    backend: Backend,
    scratch: Scratch,
  ) {
    this.log = emptyLog(input);
    this.recorder = new Recorder(input, run, backend, scratch);
    this.monitor = new Monitor(input, run, backend, scratch, this.recorder.energy.isConserved);
    if (input.time.stop !== undefined) {
      const stop = stopOf(input, input.time.stop);
      const recorder = new Recorder({ ...input, observe: stop.observe }, run, backend, scratch, stop.needsEnergy);
      this.stop = { ...stop, recorder };
    }
    const step = run.transforms.step * costOf(COST.transform, pointCount(run.space.grid));
    const reading = this.readingCost();
    const samples = sampleSteps(input, step + (this.stop ? reading : 0), reading);
    const probes = Object.keys(input.observe).length > 0 ? probeSteps(samples) : [];
    this.due = { samples: new Set(samples), probes: new Set(probes), looks: new Set(this.monitor.lookSteps(step)) };
  }

  private readingCost(): number {
    const { run, recorder } = this;
    const [points, count] = [pointCount(run.space.grid), run.posed.plain.length];
    const ofFields =
      costOf(COST.modes, points) +
      (recorder.slopes.areNeeded ? run.space.grid.n.length : 0) * costOf(COST.slope, points);
    const reductions =
      (Object.keys(this.input.observe).length - recorder.onGrid.length + 1) * costOf(COST.formula, points);
    return recorder.onGrid.reduce((sum, formula) => sum + formulaCost(formula, points), count * ofFields + reductions);
  }

  /** The steps at which to call `observe`. */
  get steps(): number[] {
    return Object.values(this.due).flatMap((steps) => [...steps]);
  }

  get notes(): Notes {
    return { ...this.log, watch: this.monitor.watch };
  }

  set notes({ watch, ...log }: Notes) {
    [this.log, this.monitor.watch] = [log, watch];
  }

  isStopped(): boolean {
    return this.stop !== null && this.stop.holds(this.stop.recorder.read(), this.run.time);
  }

  /** The last step of a run is always observed. */
  observe(isLast: boolean): void {
    const { due, log, recorder, monitor } = this;
    const { step, time } = this.run;
    if (log.series.times.at(-1) === time) return;
    if (isLast || due.samples.has(step)) {
      const reading = recorder.read();
      addSample(log, time, reading, recorder);
      monitor.note(reading);
    } else if (due.probes.has(step)) addProbe(log, time, recorder.read());
    if (isLast || due.looks.has(step)) monitor.look();
  }

  findings(diverged: boolean): ReturnType<typeof summarise> & { doubts: Doubt[] } {
    const { warnings, ...summary } = summarise(this.log, this.input);
    // The last numbers of a diverged run overflow, which its message has said.
    return { ...summary, warnings: diverged ? [] : warnings, doubts: this.monitor.doubts(diverged) };
  }

  dispose(): void {
    this.recorder.dispose();
    this.stop?.recorder.dispose();
  }
}
