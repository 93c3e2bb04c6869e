import type { Log, Trial } from '../../src-solver/accuracy/trials';
import type { Doubt, Estimate } from '../../src-solver/run/findings';
import type { RunInput } from '../../src-solver/run/input';
import type { Bookmark, Outcome } from '../../src-solver/run/simulation';
import type { RunDetail } from '../api/records';

export type Provenance = NonNullable<RunDetail['provenance']>;

export interface Checkpoint {
  /** −1 and −2 take turns, so that the last checkpoint stays whole while the next is written. */
  slot: number;
  /** A search has none between its runs. */
  bookmark?: Bookmark;
  /** Of the arrays that the slot holds, one after another. */
  lengths: number[];
  /** What the search for a tolerance has learnt, and which of its runs the bookmark belongs to. */
  search?: { log: Log; key: string | null };
}

/** What the search for a tolerance ends with. */
export interface Found {
  input: RunInput;
  estimate: Estimate | null;
  doubts: Doubt[];
  trials: Pick<Trial, 'input' | 'outcome'>[];
}

export interface OutcomeEntry {
  kind: 'outcome';
  outcome: Outcome;
  warnings: string[];
  provenance: Provenance;
  found?: Found;
}

/** What a run leaves behind, in order. Slot i ≥ 0 holds frame i: the values of u, then of v. */
export type Entry =
  | { kind: 'chunk'; slot: number; part: number; bytes: Uint8Array }
  | { kind: 'checkpoint'; checkpoint: Checkpoint }
  /** A search drops the chunks so far, to report another run. */
  | { kind: 'restart' }
  | OutcomeEntry;
