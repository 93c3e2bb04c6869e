import { cpus } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Observer } from '../../../src-solver/accuracy/trials';
import { BACKENDS } from '../../../src-solver/backends/list';
import { simdBackendWith } from '../../../src-solver/backends/simd';
import type { BackendId } from '../../../src-solver/backends/space';
import type { DataValues } from '../../../src-solver/run/initial-data';
import type { RunInput } from '../../../src-solver/run/input';
import { Simulation, SOLVER_VERSION } from '../../../src-solver/run/simulation';
import type { Glimpse } from '../../api/views';
import type { Checkpoint, Entry, Provenance } from '../../store/entries';
import { VERSION } from '../../version';
import { Borrower, type Lender, usefulThreads } from '../threads/borrower';
import { Team } from '../threads/team';
import { Watcher } from './glimpses';
import { warningsOf } from './inspect';
import { processorSeconds } from './processor-time';

export interface ComputeOrder {
  input: RunInput;
  backend: BackendId;
  data: DataValues;
  keepsFields: boolean;
  /** Whether to send pictures of the run as it goes. */
  glimpses: boolean;
  /** The least time between checkpoints. */
  checkpointSeconds: number;
  from?: { checkpoint: Checkpoint; arrays: Float64Array[] };
  observer?: Observer;
  /** The data of a trial need no warnings. */
  isTrial?: boolean;
}

export interface Report {
  entries: Entry[];
  /** The share of the steps that is done. */
  fraction: number;
  glimpse?: Glimpse;
}

const CHUNK_BYTES = 2 ** 21;
const REPORT_MILLISECONDS = 100;
/** Checkpoints and glimpses each take at most about this share of a run's time. */
const OVERHEAD = 1 / 20;

let processor: string | undefined;

const provenance = (): Provenance => ({
  version: VERSION,
  solver: SOLVER_VERSION,
  runtime: `${process.versions.electron ? `Electron ${process.versions.electron}` : `Node ${process.versions.node}`}, ${process.platform} ${process.arch}`,
  processor: (processor ??= cpus()[0]?.model.trim() ?? 'unknown'),
  finished: new Date().toISOString(),
});

/** Does something again and again, but never sooner than a least interval nor often enough to cost much. */
function paced(milliseconds: number, action: () => Promise<void> | void): () => Promise<void> | void {
  let due = performance.now() + milliseconds;
  const act = async (): Promise<void> => {
    const began = performance.now();
    await action();
    due = performance.now() + Math.max(milliseconds, (performance.now() - began) / OVERHEAD);
  };
  return () => (performance.now() < due ? undefined : act());
}

/** Computes a run. It reports its entries in batches as it goes, and returns the last batch, which ends in the outcome. */
export async function compute(
  order: ComputeOrder,
  send: (report: Report) => Promise<void>,
  lender?: Lender,
): Promise<Entry[]> {
  const { input, data, from } = order;
  const team = lender && order.backend === 'simd' && usefulThreads(input) > 1 ? new Team(__dirname) : undefined;
  const borrower = team && lender && new Borrower(input, team, lender);
  const backend = team ? simdBackendWith(team.crew) : BACKENDS[order.backend];
  const simulation = new Simulation(input, backend, data, team?.clock ?? processorSeconds);
  const watcher = order.glimpses ? new Watcher(input) : null;
  let [entries, pendingBytes] = [[] as Entry[], 0];
  let slot = from?.checkpoint.slot ?? -2;

  async function report(glimpse?: Glimpse): Promise<void> {
    const batch = entries;
    [entries, pendingBytes] = [[], 0];
    await send({ entries: batch, fraction: simulation.step / input.time.steps, glimpse });
    // A turn of the event loop, in which this process learns if its parent has died.
    await nextTurn();
  }

  async function write(to: number, arrays: Float64Array[]): Promise<void> {
    let part = 0;
    for (const { buffer, byteOffset, byteLength } of arrays) {
      const bytes = new Uint8Array(buffer, byteOffset, byteLength);
      for (let start = 0; start < byteLength; start += CHUNK_BYTES) {
        const chunk = bytes.slice(start, start + CHUNK_BYTES);
        entries.push({ kind: 'chunk', slot: to, part: part++, bytes: chunk });
        if ((pendingBytes += chunk.length) >= CHUNK_BYTES) await report();
      }
    }
  }

  const chores = [
    paced(REPORT_MILLISECONDS, report),
    paced(1000 * order.checkpointSeconds, async () => {
      const { bookmark, arrays } = simulation.checkpoint();
      slot = -3 - slot;
      await write(slot, arrays);
      entries.push({ kind: 'checkpoint', checkpoint: { slot, bookmark, lengths: arrays.map(({ length }) => length) } });
      await report();
    }),
    ...(watcher ? [paced(REPORT_MILLISECONDS, () => report(watcher.glimpse(simulation)))] : []),
  ];

  try {
    if (from?.checkpoint.bookmark) simulation.resume(from.checkpoint.bookmark, from.arrays);
    order.from = undefined;
    for (;;) {
      if (borrower) await borrower.adjust(simulation.step / input.time.steps);
      const frame = simulation.advance(team?.crew.threads);
      if (frame !== null && order.keepsFields) {
        const state = simulation.state();
        watcher?.remember(state);
        await write(frame, [state.u, state.v]);
      }
      if (frame !== null) order.observer?.glance?.(simulation.state());
      if (simulation.finished) break;
      for (const chore of chores) await chore();
    }
    order.observer?.finish(simulation.state());
    return [
      ...entries,
      {
        kind: 'outcome',
        outcome: simulation.outcome(),
        warnings: order.isTrial ? [] : [...warningsOf(order), ...simulation.warnings],
        provenance: provenance(),
      },
    ];
  } finally {
    simulation.dispose();
    await team?.disband();
  }
}
