import type { Connection } from '../api/api';
import { explainFault } from '../store/faults';
import { defaultDatabase } from '../store/location';
import { Store } from '../store/store';
import { emptyTrash } from '../store/trash';
import { Events } from './events';
import { Pool } from './pool';
import { coreLimit, memoryBudget, setting } from './resources';
import { Scheduler } from './scheduler';
import { createApi, type Parts } from './service';

export interface LabOptions {
  /** The bundle that solver processes run. */
  solverPath: string;
  database?: string;
  /** The cores to use, for solver processes and their threads; by default all. */
  jobs?: number;
  /** The most threads for one run; by default a large run takes the cores that are idle. */
  threads?: number;
  /** Whether anyone will watch `live` events. */
  glimpses?: boolean;
  /** Processes that are already booting. */
  pool?: Pool;
}

/** The one service. The command line, which shares its process, also uses its parts directly. */
export interface Lab extends Connection, Parts {
  busy(): boolean;
  /** Stops the solver processes, leaving unfinished studies to be resumed. */
  close(): Promise<void>;
}

const TICK_MILLISECONDS = 200;
const CHECKPOINT_SECONDS = 5;

export function openLab({
  solverPath,
  database,
  jobs = coreLimit(),
  threads,
  glimpses = true,
  pool = new Pool(solverPath),
}: LabOptions): Lab {
  const store = Store.open(database ?? defaultDatabase());
  const events = new Events();
  const { emit, subscribe } = events;
  const memoryBytes = memoryBudget();
  const checkpointSeconds = setting('KGLAB_CHECKPOINT_SECONDS') ?? CHECKPOINT_SECONDS;
  const scheduler = new Scheduler({ store, pool, jobs, threads, memoryBytes, glimpses, checkpointSeconds, emit });
  const parts = { store, pool, scheduler, jobs, emit };

  /** Housekeeping that the disk refuses can wait for a later tick; the calls that need the disk will say why. */
  function ifWritable(chore: () => void): void {
    try {
      chore();
    } catch (error) {
      if (explainFault(error, store.path) === error) throw error;
    }
  }

  let seenVersion = store.dataVersion;
  function tick(): void {
    ifWritable(() => {
      const written = seenVersion !== (seenVersion = store.dataVersion);
      if (scheduler.refresh(written) || written) emit({ type: 'changed', studyId: null });
      emptyTrash(store);
    });
    if (scheduler.busy) emit({ type: 'progress', queue: scheduler.progress() });
    events.flush();
  }
  tick();
  const timer = setInterval(tick, TICK_MILLISECONDS);

  let closing: Promise<void> | undefined;
  async function close(): Promise<void> {
    clearInterval(timer);
    scheduler.stopAll();
    await pool.close();
    store.close();
  }
  return { ...parts, api: createApi(parts), subscribe, busy: () => scheduler.busy, close: () => (closing ??= close()) };
}
