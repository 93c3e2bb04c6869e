// Why a tolerance was not reached, in words.
import type { Doubt } from '../run/findings';
import type { Goal } from '../run/input';
import type { GridChoice } from './grid-choice';
import type { Ladder } from './ladder';

export const brief = (value: number): string => Number(value.toPrecision(2)).toExponential().replace('e+', 'e');
export const moment = (time: number): string => `t = ${Number(time.toPrecision(4))}`;

const missed = ({ tolerance }: Goal, error = Infinity): string =>
  `The tolerance ${brief(tolerance)} ${error > tolerance ? 'was not' : 'may not have been'} reached`;

const raiseBudget = ({ budget }: Goal): string =>
  budget === null ? 'Set error.budget to let the search go on' : `Raise error.budget from ${budget} s`;

/** Until when the last two trials agree to within the tolerance, or else to two digits. */
function horizon({ rungs, motion }: Ladder, { tolerance }: Goal): string {
  const { history = [] } = rungs.findLast(({ change }) => change.history.length > 0)?.change ?? {};
  const [held, rough] = [tolerance, motion / 100].map(
    (most) => history[history.findIndex(({ size }) => size > most) - 1],
  );
  if (held) return ` It holds until ${moment(held.time)}.`;
  return rough ? ` Until ${moment(rough.time)} it is under ${brief(rough.size)}.` : '';
}

export function inTime(goal: Goal, ladder: Ladder, error: number, cause: 'round-off' | 'budget'): Doubt {
  const [lead, size] = [missed(goal, error), `the error in time is about ${brief(error)}`];
  function explain(): string {
    if (ladder.gap === Infinity)
      return `${lead}: runs with up to ${ladder.top.from} steps diverge, so there is no estimate. ${raiseBudget(goal)}, or end earlier.`;
    if (!ladder.isClose(0) && (ladder.isStalled || cause === 'round-off')) {
      const advice = cause === 'budget' ? ` ${raiseBudget(goal)}, or end earlier.` : ' End earlier.';
      return `${lead}: the runs do not converge as the step is reduced, as in a chaotic or unstable solution, and ${size}.${horizon(ladder, goal)}${advice}`;
    }
    if (cause === 'budget')
      return `${lead} within the budget: ${size}.${horizon(ladder, goal)} ${raiseBudget(goal)}, or use a larger tolerance.`;
    const growth = ladder.isNoise ? '' : ', which this solution amplifies';
    return `${lead} because of round-off${growth}: ${size}.${horizon(ladder, goal)} Use a larger tolerance.`;
  }
  return { kind: 'step', message: explain() };
}

export function inSpace(goal: Goal, grid: GridChoice, roundOff: number): Doubt {
  const size = grid.isChecked ? `is about ${brief(grid.error)}` : 'is unknown, since a finer grid diverges';
  const lead = `${missed(goal, grid.error)}: with n = ${grid.n.join(' × ')} the error in space ${size}.`;
  const pace = grid.isStalled ? 'It hardly falls with n' : `It falls only like n^−${grid.power?.toFixed(1)}`;
  function advise(): string {
    if (goal.n) return 'Raise domain.n or, if the data are formulas, leave it out to have it chosen.';
    if (grid.isAmplified(roundOff)) return 'It grows out of round-off, as in an unstable solution. End earlier.';
    if (grid.power === null && !grid.isStalled) return `${raiseBudget(goal)}, or use a larger tolerance.`;
    const weaker = goal.norm === 'energy' ? ' or the norm "l2"' : '';
    return `${pace}, as when the data or the force are rough or do not fit the walls. Fix that, or use a larger tolerance${weaker}.`;
  }
  return { kind: 'resolution', message: `${lead} ${advise()}` };
}

export function atBlowUp(goal: Goal, time: number, before: { time: number; error: number } | null): Doubt {
  const reached = before
    ? ` Until ${moment(before.time)} the error is about ${brief(before.error)}. End before the blow-up.`
    : '';
  const message = `${missed(goal)}: the solution stops being finite near ${moment(time)}, however small the step.${reached}`;
  return { kind: 'step', message };
}
