// The names that a filter can test, and the SQL that finds the value of each in a run.
import { didYouMean, quoted } from '../../src-solver/nearest';
import { NORMS } from '../../src-solver/spectral/norms';
import { isRecord } from '../../src-solver/study/paths';
import { endsOf } from './outline';
import { inputOf } from './results';
import { settingsOf, type StudyRow } from './rows';
import type { Store } from './store';

/** A piece of SQL over the tables `runs` and `studies`. The user's words reach it only as values. */
export interface Sql {
  sql: string;
  values: unknown[];
}

const ofResult = (expression: string): string =>
  `(SELECT ${expression} FROM results AS own WHERE own.seq = runs.result AND own.status IS NOT NULL)`;

const IN_NORM = "(studies.settings ->> 'norm')";
export const RUN_ERROR = `runs.error ->> ${IN_NORM}`;

/** These keep their meaning, whatever a study calls its parameters. */
export const QUANTITIES = new Map([
  ['error', RUN_ERROR],
  ...NORMS.map((norm): [string, string] => [`error.${norm}`, `runs.error ->> '${norm}'`]),
  ['steps', 'runs.steps'],
  ['step', 'runs.step'],
  ['n', 'runs.n ->> 0'],
  ['dimension', 'studies.dimension'],
  ['seconds', '(SELECT seconds FROM results AS timed WHERE timed.seq = runs.result)'],
]);

/** These give way to a parameter or an observable of the same name. */
const FURTHER_QUANTITIES = new Map([
  ['time', ofResult('own.time')],
  ['energy', ofResult("own.energy ->> 'final'")],
  ['transforms', ofResult('own.transforms')],
  ['doubts', ofResult("json_array_length(coalesce(own.doubts, '[]'))")],
  ['estimate', `(runs.estimate -> 'time' ->> ${IN_NORM}) + (runs.estimate -> 'space' ->> ${IN_NORM})`],
  ['tolerance', "studies.settings ->> 'tolerance'"],
  ['error.tolerance', "studies.settings ->> 'tolerance'"],
  ['time.step', 'runs.step'],
  ['domain.n', 'runs.n ->> 0'],
  ['exact.u', "runs.input ->> 'exact'"],
  ['output.frames', "runs.input ->> 'frames'"],
]);

const STATISTICS = ['min', 'max', 'mean', 'frequency', 'crossings'];

const parameter = (name: string): Sql => ({
  sql: "(SELECT value FROM json_each(runs.input, '$.parameters') WHERE key = ?)",
  values: [name],
});

export const swept = (path: string): Sql => ({
  sql: '(SELECT value FROM combinations AS c, json_each(c.sweep) WHERE c.study = runs.study AND c.position = runs.combination AND key = ?)',
  values: [path],
});

export const observed = (name: string): Sql => ({
  sql: ofResult('(SELECT value FROM json_each(own.observables) WHERE key = ?)'),
  values: [name],
});

const statistic = (name: string, key: string): Sql => ({
  sql: ofResult('(SELECT value ->> ? FROM json_each(own.statistics) WHERE key = ?)'),
  values: [key, name],
});

function* leavesOf(value: unknown, keys: (string | number)[] = []): Generator<(string | number)[]> {
  if (Array.isArray(value)) for (const [index, item] of value.entries()) yield* leavesOf(item, [...keys, index]);
  else if (isRecord(value)) for (const [key, item] of Object.entries(value)) yield* leavesOf(item, [...keys, key]);
  else if (value !== null) yield keys;
}

const jsonPath = (keys: (string | number)[]): string =>
  `$${keys.map((key) => (typeof key === 'number' ? `[${key}]` : `.${JSON.stringify(key)}`)).join('')}`;

/** The names that the saved studies use. The runs of a study differ only in what it sweeps, so its two ends tell. */
export class Names {
  /** What studies name themselves: parameters, swept paths, observables and their statistics. */
  readonly #own = new Map<string, Map<string, Sql>>();
  /** The JSON path in a run's input, by the path in a study file. */
  readonly #inputs = new Map<string, string>();

  constructor(store: Store) {
    for (const study of store.all<StudyRow>('SELECT seq, settings FROM studies WHERE erase_after IS NULL')) {
      for (const path of settingsOf(study).sweepPaths) this.#add(path, swept(path));
      for (const input of endsOf(store, study.seq).map(inputOf)) {
        const { parameters, observe, ...rest } = input;
        for (const name of Object.keys(parameters)) {
          for (const spelling of [name, `parameters.${name}`]) this.#add(spelling, parameter(name));
        }
        for (const name of Object.keys(observe)) {
          for (const spelling of [name, `observe.${name}`]) {
            this.#add(spelling, observed(name));
            for (const key of STATISTICS) this.#add(`${spelling}.${key}`, statistic(name, key));
          }
        }
        for (const keys of leavesOf(rest)) this.#inputs.set(keys.join('.').replace(/\.formula$/, ''), jsonPath(keys));
      }
    }
  }

  #add(name: string, source: Sql): void {
    this.#own.set(name, (this.#own.get(name) ?? new Map()).set(source.sql, source));
  }

  /** Where a run may have this name: what its study defines, and failing that, the inputs whose path ends in it. */
  sourcesOf(name: string): { own: Sql[]; general: Sql[] } {
    const quantity = FURTHER_QUANTITIES.get(name.toLowerCase());
    const inputs = [...this.#inputs].filter(([path]) => `.${path}`.endsWith(`.${name}`));
    return {
      own: [...(this.#own.get(name)?.values() ?? [])],
      general: quantity
        ? [{ sql: quantity, values: [] }]
        : inputs.map(([, path]) => ({ sql: 'runs.input ->> ?', values: [path] })),
    };
  }

  /** Says that a name is unknown, and which one may have been meant. */
  unknown(name: string, keywords: string[]): string {
    const paths = [...this.#own.keys(), ...this.#inputs.keys()];
    const known = [...keywords, ...QUANTITIES.keys(), ...FURTHER_QUANTITIES.keys(), ...paths];
    const advice = didYouMean(name, [...known, ...paths.map((path) => path.slice(path.lastIndexOf('.') + 1))]);
    const guess = advice.startsWith(' Did') ? advice : '';
    return `No saved run has a parameter, observable or input called ${quoted(name)}.${guess}`;
  }
}
