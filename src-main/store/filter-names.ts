// The names that a filter can test, and the SQL that finds the value of each in a run.
import { didYouMean, quoted } from '../../src-solver/nearest';
import { NORMS } from '../../src-solver/spectral/norms';
import { inputEntries, type Sql } from './filter-inputs';
import { endsOf } from './outline';
import { inputOf } from './results';
import { settingsOf, type StudyRow } from './rows';
import { STOPPED } from './run-records';
import type { Store } from './store';

const ofResult = (expression: string): string =>
  `(SELECT ${expression} FROM results AS own WHERE own.seq = runs.result AND own.status IS NOT NULL)`;

const IN_NORM = "(studies.settings ->> 'norm')";
export const RUN_ERROR = `runs.error ->> ${IN_NORM}`;
export const RUN_ESTIMATE = `(runs.estimate -> 'time' ->> ${IN_NORM}) + (runs.estimate -> 'space' ->> ${IN_NORM})`;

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
  ['stopped', ofResult(STOPPED)],
  ['energy', ofResult("own.energy ->> 'final'")],
  ['transforms', ofResult('own.transforms')],
  ['doubts', ofResult("json_array_length(coalesce(own.doubts, '[]'))")],
  ['estimate', RUN_ESTIMATE],
  ['tolerance', "studies.settings ->> 'tolerance'"],
  ['error.tolerance', "studies.settings ->> 'tolerance'"],
  ['time.step', 'runs.step'],
  ['domain.n', 'runs.n ->> 0'],
  ['exact.u', "coalesce(runs.input ->> '$.exact.u', runs.input ->> 'exact')"],
  ...['complex', 'equation.complex'].map((name): [string, string] => [
    name,
    "coalesce(runs.input ->> '$.equation.complex', 0)",
  ]),
  ...['geometry', 'domain.geometry'].map((name): [string, string] => [
    name,
    "coalesce(runs.input ->> '$.domain.geometry', 'box')",
  ]),
  ['fields', "coalesce(json_array_length(runs.input, '$.equation.fields'), 1)"],
  ['output.samples', "runs.input ->> 'samples'"],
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

type Sources = Map<string, Map<string, Sql>>;

const add = (sources: Sources, name: string, source: Sql): unknown =>
  sources.set(name, (sources.get(name) ?? new Map()).set(JSON.stringify(source), source));

/** The names that the saved studies use. The runs of a study differ only in what it sweeps, so its two ends tell. */
export class Names {
  /** What studies name themselves: parameters, swept paths, observables and their statistics. */
  readonly #own: Sources = new Map();
  /** The rest of a run's input, by the path in a study file. */
  readonly #inputs: Sources = new Map();

  constructor(store: Store) {
    for (const study of store.all<StudyRow>('SELECT seq, settings FROM studies WHERE erase_after IS NULL')) {
      for (const path of settingsOf(study).sweepPaths) add(this.#own, path, swept(path));
      for (const input of endsOf(store, study.seq).map(inputOf)) {
        const { parameters, observe } = input;
        for (const name of Object.keys(parameters)) {
          for (const spelling of [name, `parameters.${name}`]) add(this.#own, spelling, parameter(name));
        }
        for (const name of Object.keys(observe)) {
          for (const spelling of [name, `observe.${name}`]) add(this.#own, spelling, observed(name));
          for (const spelling of [name, `observe.${name}`, `statistics.${name}`]) {
            for (const key of STATISTICS) add(this.#own, `${spelling}.${key}`, statistic(name, key));
          }
        }
        for (const [path, source] of inputEntries(input)) add(this.#inputs, path, source);
      }
    }
  }

  /** Where a run may have this name: what its study defines, and failing that, the inputs whose path ends in it. */
  sourcesOf(name: string): { own: Sql[]; general: Sql[] } {
    const quantity = FURTHER_QUANTITIES.get(name.toLowerCase());
    const inputs = [...this.#inputs].filter(([path]) => `.${path}`.endsWith(`.${name}`));
    return {
      own: [...(this.#own.get(name)?.values() ?? [])],
      general: quantity ? [{ sql: quantity, values: [] }] : inputs.flatMap(([, sources]) => [...sources.values()]),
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
