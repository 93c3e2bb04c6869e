import { createHash } from 'node:crypto';
import { closeSync, existsSync, fstatSync, openSync, readFileSync, readSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode, encode } from '@msgpack/msgpack';
import type { BackendId } from '../../src-solver/backends/space';
import type { RunInput } from '../../src-solver/run/input';
import type { Entry } from '../store/entries';

/** What one task of a job array is to compute. */
export interface TaskSheet {
  solver: number;
  backend: BackendId;
  runs: { id: string; input: RunInput; keepsFields: boolean }[];
}

/** A result file is a row of these, each after a header, appended as the task goes. A run's last one ends it. */
export type ResultRecord = { entries: Entry[] } | { failure: string };

export const sheetPath = (directory: string, task: number): string => join(directory, `task-${task}.json`);
export const resultPath = (directory: string, task: number): string => join(directory, `task-${task}.results`);
export const valuesPath = (directory: string, hash: string): string => join(directory, `${hash}.f64`);

export const readSheet = (directory: string, task: number): TaskSheet =>
  JSON.parse(readFileSync(sheetPath(directory, task), 'utf8')) as TaskSheet;

/** The body's length, the run's place on the sheet, whether this ends the run, and the body's checksum. */
const HEADER_BYTES = 16;

const checksum = (body: Uint8Array): number => createHash('sha256').update(body).digest().readUInt32LE();

export function appendRecord(file: number, place: number, record: ResultRecord, ends: boolean): void {
  const body = encode(record);
  const header = Buffer.alloc(HEADER_BYTES);
  [body.length, place, Number(ends), checksum(body)].forEach((word, index) => header.writeUInt32LE(word, 4 * index));
  writeFileSync(file, Buffer.concat([header, body]));
}

export class DamagedRecord extends Error {}

/** The runs that a result file holds whole. It may have been cut short, or still be growing. */
export function* finishedRuns(path: string): Generator<{ place: number; records: Iterable<ResultRecord> }> {
  if (!existsSync(path)) return;
  const file = openSync(path, 'r');
  function bytesAt(start: number, length: number): Buffer {
    const bytes = Buffer.alloc(length);
    readSync(file, bytes, 0, length, start);
    return bytes;
  }
  function* read(spans: number[][]): Generator<ResultRecord> {
    for (const [start, length, sum] of spans) {
      const body = bytesAt(start, length);
      if (checksum(body) !== sum) throw new DamagedRecord();
      yield decode(body) as ResultRecord;
    }
  }

  try {
    const { size } = fstatSync(file);
    for (let [at, spans] = [0, [] as number[][]]; at + HEADER_BYTES <= size;) {
      const header = bytesAt(at, HEADER_BYTES);
      const [length, place, ends, sum] = [0, 4, 8, 12].map((offset) => header.readUInt32LE(offset));
      spans.push([at + HEADER_BYTES, length, sum]);
      at += HEADER_BYTES + length;
      if (length === 0 || at > size) return;
      if (ends) yield { place, records: read(spans.splice(0)) };
    }
  } finally {
    closeSync(file);
  }
}
