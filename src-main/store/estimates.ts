// What a verification or a search for a tolerance adds to a run.
import type { Ending } from '../../src-solver/accuracy/trials';
import { workOf } from '../../src-solver/run/cost';
import type { Doubt, Estimate } from '../../src-solver/run/findings';
import { methodName } from '../../src-solver/run/input';
import type { Found } from './entries';
import type { RunRow } from './rows';
import { fromJson, type Store, toJson } from './store';

export function setEstimate(store: Store, run: number, estimate: Estimate | null): void {
  store.run('UPDATE runs SET estimate = ? WHERE seq = ?', toJson(estimate), run);
}

/** Of a run that is done. */
export function savedEnding(store: Store, { result }: RunRow): Ending {
  const row = store.get('SELECT time, round_off, series FROM results WHERE seq = ?', result) as {
    time: number;
    round_off: string;
    series: string;
  };
  return { status: 'done', time: row.time, roundOff: JSON.parse(row.round_off), series: JSON.parse(row.series) };
}

/** A result has one doubt of each kind, so a second goes before the first's message. */
export function addDoubts(store: Store, result: number, added: Doubt[]): void {
  if (added.length === 0) return;
  const row = store.get('SELECT doubts FROM results WHERE seq = ?', result) as { doubts: string | null };
  const doubts = fromJson<Doubt[]>(row.doubts) ?? [];
  for (const { kind, message } of added) {
    const own = doubts.find((doubt) => doubt.kind === kind);
    if (!own) doubts.unshift({ kind, message });
    else if (!own.message.includes(message)) own.message = `${message} ${own.message}`;
  }
  store.run('UPDATE results SET doubts = ? WHERE seq = ?', toJson(doubts), result);
  store.run('UPDATE runs SET doubted = 1 WHERE result = ? AND NOT doubted', result);
}

/** Kept with the result, so that a run with the same goal can reuse it. */
export function saveChoice(store: Store, result: number, { input, estimate, doubts }: Found): void {
  store.run('UPDATE results SET choice = ? WHERE seq = ?', toJson({ input, estimate }), result);
  addDoubts(store, result, doubts);
}

/** Puts what a result's search chose, if it had one, in place of a run's stand-ins. */
export function adoptChoice(store: Store, run: number, result: number): void {
  const row = store.get('SELECT choice FROM results WHERE seq = +?', result) as { choice: string | null };
  const choice = fromJson<Pick<Found, 'input' | 'estimate'>>(row.choice);
  if (!choice) return;
  const { input, estimate } = choice;
  const [method, { start, end, steps }] = [methodName(input.method), input.time];
  store.run(
    'UPDATE runs SET method = ?, n = ?, steps = ?, step = ?, work = ?, input = ?, estimate = ? WHERE seq = ?',
    ...[
      method,
      toJson(input.domain.n),
      steps,
      (end - start) / steps,
      workOf(input),
      toJson(input),
      toJson(estimate),
      run,
    ],
  );
  store.run(
    `UPDATE studies SET methods = json_insert(methods, '$[#]', @method)
     WHERE seq = (SELECT study FROM runs WHERE seq = @run) AND @method NOT IN (SELECT value FROM json_each(methods))`,
    { method, run },
  );
}
