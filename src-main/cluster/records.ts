// The format of a task's results and checkpoints: a row of records, each after a header.
import { createHash } from 'node:crypto';
import { closeSync, existsSync, fstatSync, openSync, readSync, writeFileSync } from 'node:fs';
import { decode, encode } from '@msgpack/msgpack';
import type { Entry } from '../store/entries';

/** A checkpoint's last record also has the length of the result file, which holds the frames up to it. */
export type Batch = { entries: Entry[]; resultBytes?: number };

export type ResultRecord = Batch | { failure: string };

/** The records of one run. They are read when iterated, which throws DamagedRecord at a wrong checksum. */
export interface Recorded {
  /** The run's place on the sheet. */
  place: number;
  /** Whether the record that ends it is there. */
  ended: boolean;
  /** The offset after its last whole record. */
  end: number;
  records: Iterable<ResultRecord>;
}

export class DamagedRecord extends Error {}

/** The body's length, the run's place on the sheet, whether this ends the run, and the body's checksum. */
const HEADER_BYTES = 16;

const checksum = (body: Uint8Array): number => createHash('sha256').update(body).digest().readUInt32LE();

export function appendRecord(file: number, place: number, record: ResultRecord, ends: boolean): void {
  const body = encode(record);
  const header = Buffer.alloc(HEADER_BYTES);
  [body.length, place, Number(ends), checksum(body)].forEach((word, index) => header.writeUInt32LE(word, 4 * index));
  writeFileSync(file, Buffer.concat([header, body]));
}

function reading<T>(path: string, use: (bytesAt: (start: number, length: number) => Buffer, size: number) => T): T {
  const file = openSync(path, 'r');
  try {
    return use((start, length) => {
      const bytes = Buffer.alloc(length);
      readSync(file, bytes, 0, length, start);
      return bytes;
    }, fstatSync(file).size);
  } finally {
    closeSync(file);
  }
}

type Span = { start: number; length: number; sum: number };

function* read(path: string, spans: Span[]): Generator<ResultRecord> {
  for (const { start, length, sum } of spans) {
    const body = reading(path, (bytesAt) => bytesAt(start, length));
    if (checksum(body) !== sum) throw new DamagedRecord();
    yield decode(body) as ResultRecord;
  }
}

/** The runs in a file, or in its first bytes. It may have been cut short, or still be growing. */
export function recordedRuns(path: string, limit = Infinity): Recorded[] {
  if (!existsSync(path)) return [];
  return reading(path, (bytesAt, size) => {
    const runs: Recorded[] = [];
    let spans: Span[] = [];
    for (let at = 0; at + HEADER_BYTES <= size;) {
      const header = bytesAt(at, HEADER_BYTES);
      const [length, place, ends, sum] = [0, 4, 8, 12].map((offset) => header.readUInt32LE(offset));
      const start = at + HEADER_BYTES;
      at = start + length;
      if (length === 0 || at > Math.min(size, limit)) break;
      if (runs.at(-1)?.ended ?? true) {
        const own: Span[] = (spans = []);
        runs.push({ place, ended: false, end: at, records: { [Symbol.iterator]: () => read(path, own) } });
      }
      spans.push({ start, length, sum });
      Object.assign(runs[runs.length - 1], { ended: ends === 1, end: at });
    }
    return runs;
  });
}

/** Gives null in place of what damaged records would have given. */
export function unlessDamaged<T>(use: () => T): T | null {
  try {
    return use();
  } catch (error) {
    if (error instanceof DamagedRecord) return null;
    throw error;
  }
}

export function isIntact({ records }: Recorded): boolean {
  const check = (): boolean => {
    for (const record of records) void record;
    return true;
  };
  return unlessDamaged(check) ?? false;
}
