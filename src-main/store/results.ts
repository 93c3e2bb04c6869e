import { InputError } from '../../src-solver/input-error';
import { stateOf } from '../../src-solver/run/difference';
import { fieldNames, type RunInput } from '../../src-solver/run/input';
import type { State } from '../../src-solver/run/state';
import { pointCount } from '../../src-solver/spectral/grid';
import type { Errors } from '../../src-solver/spectral/norms';
import type { Checkpoint, Entry, Found, OutcomeEntry, Provenance } from './entries';
import { adoptChoice, saveChoice } from './estimates';
import { damaged } from './faults';
import { insertRun } from './insert';
import { type RunRow, studyBySeq, type StudyRow } from './rows';
import { fromJson, type Store, toJson } from './store';

export const inputOf = (run: Pick<RunRow, 'input'>): RunInput => JSON.parse(run.input) as RunInput;

/** Gives a run the status and error of a finished result. */
export function adoptResult(store: Store, run: number, result: number, reused: boolean): void {
  store.run(
    `UPDATE runs SET result = r.seq, status = r.status, error = r.error, measured = r.error IS NOT NULL,
       message = r.message, doubted = coalesce(json_array_length(r.doubts), 0) > 0, reused = ?, owner = NULL
     FROM results AS r WHERE r.seq = +? AND runs.seq = +?`,
    ...[Number(reused), result, run],
  );
  adoptChoice(store, run, result);
}

function saveOutcome(store: Store, result: number, { outcome, warnings, provenance }: OutcomeEntry): void {
  const { series } = outcome;
  const energy = { initial: series.energy[0], final: series.energy.at(-1) };
  const observables = Object.fromEntries(
    Object.entries(series.observables).map(([name, values]) => [name, values.at(-1)]),
  );
  store.run(
    `UPDATE results SET status = ?, time = ?, seconds = ?, transforms = ?, message = ?, error = ?, round_off = ?,
       energy = ?, observables = ?, warnings = ?, provenance = ?, frame_times = ?, series = ?,
       doubts = ?, statistics = ?, checkpoint = NULL
     WHERE seq = ?`,
    ...[outcome.status, outcome.time, outcome.seconds, outcome.transforms, outcome.message],
    ...[outcome.error, outcome.roundOff, energy, observables, warnings, provenance, outcome.frameTimes, series].map(
      toJson,
    ),
    ...[outcome.doubts, outcome.statistics].map(toJson),
    result,
  );
  store.run('DELETE FROM chunks WHERE result = ? AND slot < 0', result);
}

/** The trials of a search stay beside its run, without their states, and serve no other study. */
function saveTrials(store: Store, run: RunRow, { trials }: Found, provenance: Provenance): void {
  const study = studyBySeq(store, run.study) as StudyRow;
  for (const { input, outcome } of trials) {
    const trial = insertRun(store, study, run.combination, 'trial', input);
    const sql = "INSERT INTO results (key, solver, frames, has_fields) VALUES ('', ?, 0, 0)";
    const result = Number(store.run(sql, provenance.solver).lastInsertRowid);
    saveOutcome(store, result, { kind: 'outcome', outcome, warnings: [], provenance });
    adoptResult(store, trial, result, false);
  }
}

/** Commits a batch of a run's entries, unless the run was meanwhile cancelled or deleted. The outcome finishes it. */
export function saveEntries(
  store: Store,
  { run, owner, result }: { run: RunRow; owner: string; result: number },
  entries: Entry[],
): void {
  store.write(() => {
    if (!store.get('SELECT 1 FROM runs WHERE seq = ? AND owner = ?', run.seq, owner)) return;
    for (const entry of entries) {
      if (entry.kind === 'chunk') {
        store.run('INSERT OR REPLACE INTO chunks VALUES (?, ?, ?, ?)', result, entry.slot, entry.part, entry.bytes);
      } else if (entry.kind === 'checkpoint') {
        store.run('UPDATE results SET checkpoint = ? WHERE seq = ?', JSON.stringify(entry.checkpoint), result);
      } else if (entry.kind === 'restart') {
        store.run('DELETE FROM chunks WHERE result = ?', result);
      } else {
        saveOutcome(store, result, entry);
        if (entry.found) {
          saveChoice(store, result, entry.found);
          saveTrials(store, run, entry.found, entry.provenance);
        }
        adoptResult(store, run.seq, result, false);
      }
    }
  });
}

export function readArrays(store: Store, result: number, slot: number, lengths: number[]): Float64Array[] {
  const all = new Float64Array(lengths.reduce((sum, length) => sum + length, 0));
  const target = new Uint8Array(all.buffer);
  let filled = 0;
  for (const { bytes } of store.iterate<{ bytes: Uint8Array }>(
    'SELECT bytes FROM chunks WHERE result = ? AND slot = ? ORDER BY part',
    result,
    slot,
  )) {
    if (filled + bytes.length <= target.length) target.set(bytes, filled);
    filled += bytes.length;
  }
  if (filled !== target.length) throw damaged(store.path, 'a saved state is incomplete');
  let start = 0;
  return lengths.map((length) => all.subarray(start, (start += length)));
}

export const checkpointOf = (store: Store, result: number): Checkpoint | null =>
  fromJson(
    store.get<{ checkpoint: string | null }>('SELECT checkpoint FROM results WHERE seq = ?', result)?.checkpoint ??
      null,
  );

/** Of a finished run. */
export const roundOffOf = (store: Store, run: Pick<RunRow, 'result'>): Errors =>
  JSON.parse((store.get('SELECT round_off FROM results WHERE seq = ?', run.result) as { round_off: string }).round_off);

/** The times of the frames that a run has; the last is its final state. */
export function frameTimesOf(store: Store, run: Pick<RunRow, 'result'>): number[] {
  const row = store.get<{ frame_times: string | null }>(
    'SELECT frame_times FROM results WHERE seq = ? AND has_fields',
    run.result,
  );
  return fromJson<number[]>(row?.frame_times ?? null) ?? [];
}

/** A frame of a run, by default its final state. */
export function readState(
  store: Store,
  run: Pick<RunRow, 'id' | 'status' | 'result' | 'input'>,
  frame?: number,
): State {
  const times = frameTimesOf(store, run);
  if (times.length === 0) {
    const reason = ['done', 'diverged'].includes(run.status)
      ? 'its study sets output.fields to false'
      : `it is ${run.status}`;
    throw new InputError(`Run ${run.id} has no saved state: ${reason}.`);
  }
  const index = frame ?? times.length - 1;
  if (index >= times.length) throw new InputError(`Run ${run.id} has frames 0 to ${times.length - 1}, not ${index}.`);
  const input = inputOf(run);
  const length = fieldNames(input).length * pointCount(input.domain);
  return stateOf(input, times[index], readArrays(store, run.result as number, index, [length, length]));
}
