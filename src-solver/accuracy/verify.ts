// Estimates the error of a finished run, by comparing it with runs that are far better in time or in space.
import type { Backend } from '../backends/space';
import { LIMITS } from '../limits';
import { resolveMethod } from '../methods/resolve';
import { SECONDS_PER_WORK } from '../run/cost';
import type { Doubt, Estimate } from '../run/findings';
import type { DataValues } from '../run/initial-data';
import type { State } from '../run/state';
import { product } from '../spectral/grid';
import { type Errors, type Norm, NORMS } from '../spectral/norms';
import { finestOf } from '../study/reference';
import { type Change, changeBetween, earlyHistory, estimateOf, UNRELATED } from './change';
import { firstSteps, seeingGrid } from './first-guess';
import { ON_GRID } from './search';
import { moment } from './shortfall';
import { MOST_CELLS, scaled, within } from './sizes';
import { type Ending, GLANCES, hasGridData, multipleOf, type Setting, type Trials } from './trials';

/** A better run will do when it moved by less than this share of its distance from the run in question. */
const SETTLED = 0.2;
/** Refinement in time, and in space, goes on for so many times the run's work, or for so many seconds if that is more. */
const ALLOWANCE = { time: { runs: 40, seconds: 10 }, space: { runs: 10, seconds: 1 } };
/** By dimension. Grids that are not nested do not alias a wave alike, nor share the point nearest to a maximum. */
const GROWTH = [1.8, 1.5, 1.4];
/** It converges on rough data and takes every force. Finer steps of a method of low order may share most of its error. */
const JUDGE = { id: 'c_lie4' };

interface Judgement {
  setting: Setting;
  change: Change;
  isSettled: boolean;
}

async function hasSettled(trials: Trials, before: Setting, now: Setting, { end }: Change): Promise<boolean> {
  const moved = await trials.gap(before, now);
  const { outcome, motion } = await trials.run(now);
  const isSmall = (norm: Norm): boolean =>
    !!moved.end && !!end && moved.end[norm] <= Math.max(SETTLED * end[norm], outcome.roundOff[norm]);
  if (!NORMS.every(isSmall)) return false;
  if (before.steps === now.steps) return true;
  const history = [...(await earlyHistory(trials, before, now)), ...moved.history];
  return history.every(
    ({ size }) =>
      size <= Math.max(UNRELATED * motion, outcome.roundOff[trials.norm], SETTLED * (end as Errors)[trials.norm]),
  );
}

/** Goes through ever better settings until the change from `base` is known, or they run out. */
async function judge(trials: Trials, base: Setting, better: Iterable<Setting>): Promise<Judgement | null> {
  let last: Judgement | null = null;
  for (const setting of better) {
    trials.expected = Math.max(trials.expected, 2 * trials.workOf(setting));
    const change = await changeBetween(trials, base, setting);
    const isSettled: boolean = !!last && (await hasSettled(trials, last.setting, setting, change));
    last = { setting, change, isSettled };
    if (isSettled) break;
  }
  return last;
}

const unsettled = (what: string): string =>
  `Runs with ${what} still differ among themselves, as for a rough or chaotic solution, so the error may be larger.`;

/** The estimate; or if finer runs diverge, the doubt that this raises. */
export async function verify(
  trials: Trials,
  outcome: Ending,
  state: State | null,
  backend: Backend,
  data: DataValues,
): Promise<Estimate | Doubt> {
  const { problem } = trials;
  const { method, time, domain } = problem;
  const taken = Math.round((time.steps * (outcome.time - time.start)) / (time.end - time.start));
  const own: Setting = { method, n: domain.n, steps: taken, end: outcome.time };
  if (state) trials.adopt(own, outcome, state);
  const allowed = ({ runs, seconds }: typeof ALLOWANCE.time): number =>
    trials.spent + Math.max(runs * trials.workOf(own), seconds / SECONDS_PER_WORK);

  const isFourthOrder = resolveMethod(method, problem.parameters).order === 4;
  const least = Math.max(isFourthOrder ? 2 * taken : taken / 2, 2 * firstSteps(trials.inputOf(own), backend, data));
  const first = { ...own, method: isFourthOrder ? method : JUDGE, steps: multipleOf(GLANCES, least) };
  function* moreSteps(limit: number): Generator<Setting> {
    for (let setting = first, count = 0; setting.steps <= LIMITS.steps || count === 0; count++) {
      if (count > 1 && trials.spent + trials.workOf(setting) > limit) return;
      yield setting;
      setting = { ...setting, steps: 2 * setting.steps };
    }
  }
  trials.expected = 8 * trials.workOf(first);
  const inTime = (await judge(trials, own, moreSteps(allowed(ALLOWANCE.time)))) as Judgement;

  async function divergence(kind: Doubt['kind'], setting: Setting): Promise<Doubt> {
    const stopped = moment((await trials.run(setting)).outcome.time);
    const finer = kind === 'step' ? `${setting.steps} steps` : `n = ${setting.n.join(' × ')}`;
    const message = `With ${finer} the solution blows up near ${stopped}, so this run's error cannot be estimated. End before that.`;
    return { kind, message };
  }
  if (!inTime.change.end) return divergence('step', inTime.setting);

  const base = { ...inTime.setting, method: JUDGE, steps: inTime.setting.steps / (isFourthOrder ? 1 : 2) };
  const growth = GROWTH[domain.n.length - 1];
  const hasRoom = product(scaled(domain.n, growth)) <= LIMITS.gridCells;
  function* finerGrids(limit: number): Generator<Setting> {
    let n = finestOf([scaled(domain.n, growth), within(scaled(seeingGrid(problem), 2), MOST_CELLS)]);
    if (product(n) > LIMITS.gridCells) n = scaled(domain.n, hasRoom ? growth : 1 / growth);
    do yield { ...base, n };
    while (product((n = scaled(n, growth))) <= MOST_CELLS && trials.spent + trials.workOf({ ...base, n }) <= limit);
  }
  const inSpace = (await judge(trials, base, finerGrids(allowed(ALLOWANCE.space)))) as Judgement;
  if (!inSpace.change.end) return divergence('resolution', inSpace.setting);

  const notes = [
    ...(inTime.isSettled ? [] : [unsettled('finer steps')]),
    ...(hasRoom
      ? []
      : [
          'A finer grid would exceed the size limit, so the error in space is that of a coarser grid, and an overestimate.',
        ]),
    ...(hasGridData(problem) ? [ON_GRID] : []),
  ];
  const estimate = estimateOf(outcome, { ...inTime, factor: 1 }, { ...inSpace, factor: 1 }, notes);
  if (outcome.time === time.end) return estimate;
  const steps = Math.min(LIMITS.steps, Math.round((inTime.setting.steps * time.steps) / taken));
  const pilot = await trials.run({ ...inTime.setting, n: inSpace.setting.n, steps, end: time.end, kind: 'pilot' });
  return { ...estimate, stop: Math.abs(pilot.outcome.time - outcome.time) + (time.end - time.start) / steps };
}
