import type { BackendId } from '../../src-solver/backends/space';
import { SECONDS_PER_WORK } from '../../src-solver/run/cost';
import type { Store } from '../store/store';

/** Seconds for each unit of `workOf` on a typical machine, until this one has timed runs of its own. */
const TYPICAL_PACE: Record<BackendId, number> = { simd: SECONDS_PER_WORK, fftjs: 3e-9 };
const SHORTEST_TELLING_RUN = 0.01;
/** Seconds to hand out one run and to save its result, likewise. */
const TYPICAL_OVERHEAD = 1e-3;
/** Seconds to check one run and to queue it, before any is computed. */
const TYPICAL_INTAKE = 4e-4;
const FEWEST_GAPS = 20;
/** A longer wait between two short runs is a pause, not their overhead. */
const LONGEST_GAP = 0.25;

const LATEST = `(SELECT * FROM runs ORDER BY seq DESC LIMIT 500) AS latest
  JOIN results ON results.seq = result JOIN studies ON studies.seq = study
  WHERE latest.status = 'done' AND backend = ?`;

/** The mean time from the end of one very short run to the end of the next, less what their work explains. */
function overheadPerRun(store: Store, backend: BackendId, pace: number): number {
  const { gaps, gap, work } = store.get(
    `SELECT count(*) AS gaps, avg(gap) AS gap, avg(work) AS work FROM (
       SELECT work, seconds, finished - lag(finished) OVER (PARTITION BY study ORDER BY finished) AS gap
       FROM (SELECT study, work, seconds, unixepoch(provenance ->> 'finished', 'subsec') AS finished
             FROM ${LATEST} AND NOT reused))
     WHERE gap < ? AND seconds < ?`,
    ...[backend, LONGEST_GAP, SHORTEST_TELLING_RUN],
  ) as Record<'gaps' | 'gap' | 'work', number>;
  return gaps < FEWEST_GAPS ? TYPICAL_OVERHEAD : Math.max(0, gap - work * pace);
}

/** The time that so many runs should take, at the pace and with the overhead of the latest runs in the database. */
export function estimateSeconds(store: Store, backend: BackendId, work: number, parallel: number, runs = 0): number {
  const timed = store.get(
    `SELECT sum(seconds) / sum(work) AS pace FROM ${LATEST} AND seconds > ?`,
    ...[backend, SHORTEST_TELLING_RUN],
  ) as { pace: number | null };
  const pace = (timed.pace ?? TYPICAL_PACE[backend]) / parallel;
  return work * pace + runs * (TYPICAL_INTAKE + overheadPerRun(store, backend, pace));
}
