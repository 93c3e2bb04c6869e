import type { Bookmark, Outcome } from '../../src-solver/run/simulation';
import type { RunDetail } from '../api/records';

export type Provenance = NonNullable<RunDetail['provenance']>;

export interface Checkpoint {
  /** −1 and −2 take turns, so that the last checkpoint stays whole while the next is written. */
  slot: number;
  bookmark: Bookmark;
  /** Of the arrays that the slot holds, one after another. */
  lengths: number[];
}

/** What a run leaves behind, in order. Slot i ≥ 0 holds frame i: the values of u, then of v. */
export type Entry =
  | { kind: 'chunk'; slot: number; part: number; bytes: Uint8Array }
  | { kind: 'checkpoint'; checkpoint: Checkpoint }
  | { kind: 'outcome'; outcome: Outcome; warnings: string[]; provenance: Provenance };
