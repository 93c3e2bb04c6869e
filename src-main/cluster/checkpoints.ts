// A checkpoint file holds the entries of one checkpoint, as `compute` sends them.
import { closeSync, fsyncSync, openSync, renameSync } from 'node:fs';
import type { ComputeOrder } from '../lab/tasks/compute';
import type { Checkpoint, Entry } from '../store/entries';
import {
  appendRecord,
  type Batch,
  isIntact,
  type Recorded,
  recordedRuns,
  type ResultRecord,
  unlessDamaged,
} from './records';
import { checkpointPath, resultPath } from './task-files';

export const belongsToCheckpoint = (entry: Entry): boolean =>
  entry.kind === 'checkpoint' || (entry.kind === 'chunk' && entry.slot < 0);

/** Writes beside the last checkpoint, which stays until the next is whole. */
export class CheckpointWriter {
  private file?: number;

  constructor(
    private readonly path: string,
    private readonly place: number,
  ) {}

  /** `settleResults` puts the frames so far on the disk, and gives the length of their file. */
  add(entry: Entry, settleResults: () => number): void {
    const partial = `${this.path}.partial`;
    const file = (this.file ??= openSync(partial, 'w'));
    if (entry.kind !== 'checkpoint') return appendRecord(file, this.place, { entries: [entry] }, false);
    appendRecord(file, this.place, { entries: [entry], resultBytes: settleResults() }, true);
    fsyncSync(file);
    closeSync(file);
    this.file = undefined;
    renameSync(partial, this.path);
  }
}

export interface SavedCheckpoint {
  place: number;
  from: NonNullable<ComputeOrder['from']>;
  resultBytes: number;
  records: Iterable<ResultRecord>;
}

/** Null if there is none, or it is damaged. */
export function readCheckpoint(path: string): SavedCheckpoint | null {
  const [saved] = recordedRuns(path);
  const records = saved?.ended && unlessDamaged(() => [...saved.records] as Batch[]);
  if (!records) return null;
  const entries = records.flatMap((record) => record.entries);
  const { checkpoint } = entries.at(-1) as { checkpoint: Checkpoint };
  const values = new Float64Array(checkpoint.lengths.reduce((sum, length) => sum + length, 0));
  let [filled, start] = [0, 0];
  for (const entry of entries) {
    if (entry.kind !== 'chunk') continue;
    new Uint8Array(values.buffer).set(entry.bytes, filled);
    filled += entry.bytes.length;
  }
  const arrays = checkpoint.lengths.map((length) => values.subarray(start, (start += length)));
  const resultBytes = records.at(-1)?.resultBytes ?? 0;
  return { place: saved.place, from: { checkpoint, arrays }, resultBytes, records: saved.records };
}

/** The run that a task was stopped in: its checkpoint, with the frames before that. Null unless all are whole. */
export function interruptedRun(directory: string, task: number): (SavedCheckpoint & { frames?: Recorded }) | null {
  const saved = readCheckpoint(checkpointPath(directory, task));
  if (!saved) return null;
  const path = resultPath(directory, task);
  const isOvertaken = recordedRuns(path).some(({ ended, end }) => ended && end > saved.resultBytes);
  const last = recordedRuns(path, saved.resultBytes).at(-1);
  if (isOvertaken || (last?.end ?? 0) !== saved.resultBytes) return null;
  if (!last || last.ended) return saved;
  return isIntact(last) ? { ...saved, frames: last } : null;
}
