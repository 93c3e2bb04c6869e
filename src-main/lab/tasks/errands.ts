import type { Errand } from '../../../src-solver/accuracy/trials';
import { methodName } from '../../../src-solver/run/input';
import type { Entry, OutcomeEntry } from '../../store/entries';
import { compute, type ComputeOrder, type Report } from './compute';

/** How a task reports, and whatever else its host hands on to `compute`. */
export type Host = Parameters<typeof compute> extends [unknown, ...infer Rest] ? Rest : never;

/** Computes one run of a search or a verification, whose progress is reported as a part of the whole. */
export async function runErrand(
  order: Omit<ComputeOrder, 'input'>,
  { input, isReported, observer, progress }: Errand,
  [send, ...rest]: Host,
): Promise<{ entries: Entry[]; ending: OutcomeEntry }> {
  const { method, time, domain } = input;
  const stage = `${isReported ? '' : 'trial with '}${time.steps} steps, n = ${domain.n.join(' × ')}`;
  const relay = ({ entries, fraction, glimpse }: Report): Promise<void> =>
    send({
      entries,
      fraction: progress(fraction),
      glimpse: glimpse && { ...glimpse, search: { method: methodName(method), stage } },
    });
  await relay({ entries: [], fraction: 0 });
  const unsaved = isReported ? {} : { keepsFields: false, checkpointSeconds: Infinity, from: undefined, isTrial: true };
  const entries = await compute({ ...order, ...unsaved, input, observer }, relay, ...rest);
  return { entries: entries.slice(0, -1), ending: entries.at(-1) as OutcomeEntry };
}
