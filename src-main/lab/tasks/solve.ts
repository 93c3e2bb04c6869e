// Computes a run, after searching for its steps, grid and method if it has a goal.
import { reach } from '../../../src-solver/accuracy/reach';
import { type Errand, type Log, Trials } from '../../../src-solver/accuracy/trials';
import { BACKENDS } from '../../../src-solver/backends/list';
import type { Goal } from '../../../src-solver/run/input';
import type { Outcome } from '../../../src-solver/run/simulation';
import type { Entry, OutcomeEntry } from '../../store/entries';
import { compute, type ComputeOrder, type Report } from './compute';
import { type Host, runErrand } from './errands';

/** That of a checkpoint between two runs, which has no arrays. */
const NO_SLOT = -3;

/** A checkpoint holds the search's log. Replaying that leads back to the run that was under way. */
async function search({ from, ...order }: ComputeOrder, goal: Goal, [send, ...rest]: Host): Promise<Entry[]> {
  const log: Log = from?.checkpoint.search?.log ?? { trials: {}, gaps: {} };
  let [savedAt, hasSaved] = [performance.now(), !!from];
  let reported: { key: string; ending: OutcomeEntry } | undefined;
  const bookmarkless = (): Entry => ({
    kind: 'checkpoint',
    checkpoint: { slot: NO_SLOT, lengths: [], search: { log, key: null } },
  });

  async function execute(errand: Errand): Promise<Outcome> {
    const key = JSON.stringify(errand.input);
    const resumed = errand.isReported && from?.checkpoint.search?.key === key ? from : undefined;
    const restarts = errand.isReported && hasSaved && !resumed;
    const isDue = performance.now() - savedAt > 1000 * order.checkpointSeconds;
    if (restarts || (isDue && !resumed)) {
      const entries: Entry[] = [bookmarkless(), ...(restarts ? [{ kind: 'restart' as const }] : [])];
      await send({ entries, fraction: errand.progress(0) });
      savedAt = performance.now();
    }
    if (errand.isReported) [from, hasSaved] = [undefined, true];

    const withLog = (entry: Entry): Entry =>
      entry.kind === 'checkpoint' ? { ...entry, checkpoint: { ...entry.checkpoint, search: { log, key } } } : entry;
    const relay = (report: Report): Promise<void> => send({ ...report, entries: report.entries.map(withLog) });
    const { entries, ending } = await runErrand({ ...order, from: resumed }, errand, [relay, ...rest]);
    if (entries.length > 0) await relay({ entries, fraction: errand.progress(1) });
    if (errand.isReported) reported = { key, ending };
    return ending.outcome;
  }

  const backend = BACKENDS[order.backend];
  const trials = new Trials(order.input, goal.norm, backend, execute, log);
  const { setting, estimate, doubts } = await reach(trials, goal, backend, order.data);
  const input = trials.inputOf(setting);
  const key = JSON.stringify(input);
  // It may have ended before the search was interrupted.
  if (reported?.key !== key) await execute({ input, isReported: true, progress: (fraction) => fraction });
  const others = Object.values(log.trials).filter((trial) => JSON.stringify(trial.input) !== key);
  const found = { input, estimate, doubts, trials: others.map(({ input, outcome }) => ({ input, outcome })) };
  return [{ ...(reported?.ending as OutcomeEntry), found }];
}

export const solve = (order: ComputeOrder, ...host: Host): Promise<Entry[]> =>
  order.input.goal ? search(order, order.input.goal, host) : compute(order, ...host);
