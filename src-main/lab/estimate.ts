import type { BackendId } from '../../src-solver/backends/space';
import type { Store } from '../store/store';

/** Seconds for each unit of `workOf` on a typical machine, until this one has timed runs of its own. */
const TYPICAL_PACE: Record<BackendId, number> = { simd: 2e-10, fftjs: 3e-9 };
const SHORTEST_TELLING_RUN = 0.01;

/** The time that a study's runs should take, at the pace of the latest runs in the database. */
export function estimateSeconds(store: Store, backend: BackendId, work: number, parallel: number): number {
  const { pace } = store.get(
    `SELECT sum(seconds) / sum(work) AS pace
     FROM (SELECT * FROM runs ORDER BY seq DESC LIMIT 500) AS latest
       JOIN results ON results.seq = result JOIN studies ON studies.seq = study
     WHERE latest.status = 'done' AND backend = ? AND seconds > ?`,
    ...[backend, SHORTEST_TELLING_RUN],
  ) as { pace: number | null };
  return (work * (pace ?? TYPICAL_PACE[backend])) / parallel;
}
