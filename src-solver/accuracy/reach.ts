// From a goal to the run that is reported: where the search starts, and what it does about a stop or a blow-up.
import type { Backend } from '../backends/space';
import { SECONDS_PER_WORK } from '../run/cost';
import type { DataValues } from '../run/initial-data';
import type { Goal } from '../run/input';
import { product } from '../spectral/grid';
import { firstGrid, firstSteps } from './first-guess';
import { type Choice, DEFAULT_SECONDS, Search, SHARE } from './search';
import { atBlowUp } from './shortfall';
import { within } from './sizes';
import { GLANCES, multipleOf, type Setting, type Trials } from './trials';

/** The least that a search costs, in runs of its first setting. */
const LEAST_RUNS = 16;
/** Two pilots agree on a stop within this share of its time; a run that goes on for longer is sought again. */
const STOP = { agreement: 0.05, overrun: 1.25 };
/** The share of the time to a blow-up for which the tolerance is sought. */
const BEFORE_BLOW_UP = 0.9;

function firstSetting(trials: Trials, goal: Goal, backend: Backend, data: DataValues): Setting {
  const { problem } = trials;
  const n = goal.n ?? firstGrid(problem, backend, data, goal.norm, (SHARE.space * goal.tolerance) / 10);
  const setting = { method: goal.methods[0], n, steps: GLANCES, end: problem.time.end };
  const room = (goal.budget ?? DEFAULT_SECONDS.budget) / SECONDS_PER_WORK / (LEAST_RUNS * trials.workOf(setting));
  if (room < 1) return { ...setting, n: goal.n ?? within(n, room * product(n)) };
  const steps = multipleOf(GLANCES, firstSteps(trials.inputOf(setting), backend, data));
  return { ...setting, steps: Math.min(steps, GLANCES * Math.floor(room)) };
}

/** Roughly when `time.stop` ends the run. */
async function stopTime(trials: Trials, goal: Goal, first: Setting): Promise<number> {
  const { start } = trials.problem.time;
  const patience = (goal.budget ?? DEFAULT_SECONDS.budget) / SECONDS_PER_WORK / LEAST_RUNS;
  for (let [steps, before] = [2 * first.steps, NaN]; ; steps *= 2) {
    const { time, status } = (await trials.run({ ...first, steps, kind: 'pilot' })).outcome;
    const agrees = Math.abs(time - before) <= STOP.agreement * (time - start);
    if (agrees || trials.spent > patience) return status === 'done' && time > start ? time : first.end;
    before = time;
  }
}

export async function reach(trials: Trials, goal: Goal, backend: Backend, data: DataValues): Promise<Choice> {
  const { start, end, stop } = trials.problem.time;
  const first = firstSetting(trials, goal, backend, data);
  const until = (time: number): Setting => ({
    ...first,
    end: time,
    steps: multipleOf(GLANCES, (first.steps * (time - start)) / (end - start)),
  });

  async function pastBlowUp(time: number, diverged: Setting): Promise<Choice> {
    const before = start + BEFORE_BLOW_UP * (time - start);
    const found = time > start ? await new Search(trials, goal, until(before), undefined).run() : time;
    const { setting, estimate } = typeof found === 'number' ? { setting: diverged, estimate: null } : found;
    // With longer steps than those that found the blow-up, the run might step over it.
    const steps = Math.max(setting.steps, Math.ceil((diverged.steps * (setting.end - start)) / (diverged.end - start)));
    const whole: Setting = { ...setting, steps, kind: 'whole' };
    const { outcome } = await trials.run(whole);
    const reached = estimate && { time: before, error: estimate.time[goal.norm] + estimate.space[goal.norm] };
    const doubt = atBlowUp(goal, outcome.status === 'diverged' ? outcome.time : time, reached);
    return { setting: whole, estimate: null, doubts: [doubt] };
  }

  for (let time = stop === undefined ? end : await stopTime(trials, goal, first); ;) {
    const search = new Search(trials, goal, until(time), 'whole');
    const found = await search.run();
    if (typeof found === 'number') return pastBlowUp(found, search.leader.at(search.grid.n));
    const reached = search.leader.top.trial.outcome.time;
    if (reached - start <= STOP.overrun * (time - start) || found.doubts.length > 0) return found;
    time = reached;
  }
}
