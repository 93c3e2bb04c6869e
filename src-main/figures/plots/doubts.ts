import { DOUBT_KINDS, type DoubtKind } from '../../../src-solver/run/findings';
import type { Doubt } from '../../api/records';
import { count } from './format';

export const DOUBT_NAMES: Record<DoubtKind, string> = {
  resolution: 'Grid too coarse',
  step: 'Step too long',
  drift: 'Energy drift',
  residual: 'Exact solution does not fit',
  smoothness: 'f is not smooth',
};

const inSentence = (kind: DoubtKind): string => DOUBT_NAMES[kind][0].toLowerCase() + DOUBT_NAMES[kind].slice(1);

/** As "in doubt: step too long, energy drift"; blank if there are none. */
export const doubtsText = (doubts: Doubt[]): string =>
  doubts.length > 0 ? `in doubt: ${doubts.map(({ kind }) => inSentence(kind)).join(', ')}` : '';

/** What the rings on a chart of these runs mean, if it has any. */
export function ringsExplained(runs: { doubts: Doubt[] }[]): string | undefined {
  const reasons = DOUBT_KINDS.flatMap((kind) => {
    const { length } = runs.filter(({ doubts }) => doubts.some((doubt) => doubt.kind === kind));
    return length > 0 ? [`${inSentence(kind)} (${count(length, 'run')})`] : [];
  });
  return reasons.length > 0 ? `Ringed points are in doubt: ${reasons.join(', ')}.` : undefined;
}
