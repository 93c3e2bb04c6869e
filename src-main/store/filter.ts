import { InputError } from '../../src-solver/input-error';
import { didYouMean, quoted } from '../../src-solver/nearest';
import { DOUBT_KINDS } from '../../src-solver/run/findings';
import { RUN_STATUSES } from '../api/records';
import type { Sql } from './filter-inputs';
import { Names, QUANTITIES } from './filter-names';
import type { Store } from './store';

export interface Condition extends Sql {
  /** Whether it asks about a run, so that a study meets it through one of its runs. */
  onRun: boolean;
}

const STUDY_STATUSES = ['running', 'done', 'failed', 'cancelled', 'interrupted', 'submitted'];
const KEYWORDS = ['status', 'method', 'study', 'tag', 'doubt'];
const OPERATORS: Record<string, string> = {
  '<': '<',
  '<=': '<=',
  '≤': '<=',
  '>': '>',
  '>=': '>=',
  '≥': '>=',
  '=': '=',
  '==': '=',
  ':': '=',
  '!=': '!=',
};
const TRUTHS = new Map([
  ['true', 1],
  ['false', 0],
]);
const TERM = /([\p{L}_][\p{L}\d_.]*|"[^"]*")(?:\s*(<=|>=|==|!=|[<>=≤≥])\s*|(:))("[^"]*"|[^\s"]+)|"([^"]*)"|(\S+)/gu;

const unquoted = (text: string): string => text.replace(/^"|"$/g, '');

export const allOf = (conditions: Sql[]): string => conditions.map(({ sql }) => ` AND ${sql}`).join('');
export const valuesOf = (pieces: Sql[]): unknown[] => pieces.flatMap(({ values }) => values);

function wordCondition(word: string, ofRuns: boolean): Condition {
  const columns = ['studies.name', 'studies.notes', 'studies.tags', 'studies.f', 'studies.id'];
  columns.push(...(ofRuns ? ['runs.name', 'runs.notes', 'runs.tags', 'runs.method', 'runs.id'] : ['studies.methods']));
  return { sql: `contains(${columns.join(" || ' ' || ")}, ?)`, values: [word], onRun: false };
}

function occurs(store: Store, word: string): boolean {
  const { sql, values } = wordCondition(word, true);
  return !!store.get(`SELECT 1 FROM runs JOIN studies ON studies.seq = runs.study WHERE ${sql}`, ...values);
}

function statusCondition(status: string, ofRuns: boolean): Condition {
  const known = [...new Set([...RUN_STATUSES, ...STUDY_STATUSES])];
  if (!known.includes(status)) throw new InputError(`${quoted(status)} is not a status.${didYouMean(status, known)}`);
  const onRun = ofRuns ? RUN_STATUSES.some((name) => name === status) : !STUDY_STATUSES.includes(status);
  return { sql: `${onRun ? 'runs' : 'studies'}.status = ?`, values: [status], onRun };
}

function doubtCondition(kind: string): Condition {
  if (kind === 'any') return { sql: 'runs.doubted', values: [], onRun: true };
  if (!DOUBT_KINDS.some((known) => known === kind)) {
    throw new InputError(`${quoted(kind)} is not a kind of doubt.${didYouMean(kind, [...DOUBT_KINDS, 'any'])}`);
  }
  const sql = `EXISTS (SELECT 1 FROM results AS own, json_each(own.doubts) WHERE own.seq = runs.result AND value ->> 'kind' = ?)`;
  return { sql, values: [kind], onRun: true };
}

function keywordCondition(name: string, value: string, ofRuns: boolean): Condition | null {
  const tagged = (table: string): string =>
    `EXISTS (SELECT 1 FROM json_each(${table}.tags) WHERE value = ? COLLATE NOCASE)`;
  switch (name) {
    case 'status':
      return statusCondition(value.toLowerCase(), ofRuns);
    case 'method':
      return { sql: 'runs.method = ? COLLATE NOCASE', values: [value], onRun: true };
    case 'study':
      return { sql: 'studies.id = ?', values: [value], onRun: false };
    case 'tag':
      if (!ofRuns) return { sql: tagged('studies'), values: [value], onRun: false };
      return { sql: `(${tagged('studies')} OR ${tagged('runs')})`, values: [value, value], onRun: true };
    case 'doubt':
      return Number.isNaN(Number(value)) ? doubtCondition(value.toLowerCase()) : null;
    default:
      return null;
  }
}

/** SQLite ranks any text above any number, so a number is tested only against numbers. Formulas are kept as text. */
function test(source: Sql, operator: string, operand: number | string): Sql {
  const asNumber =
    "CASE WHEN typeof(it) != 'text' THEN it WHEN json_valid(it) AND json_type(it) IN ('integer', 'real') THEN it + 0 END";
  const [value, given] =
    typeof operand === 'number' ? [asNumber, operand] : ["replace(it, ' ', '')", operand.replaceAll(' ', '')];
  return {
    sql: `(SELECT ${value} ${operator} ? FROM (SELECT ${source.sql} AS it))`,
    values: [given, ...source.values],
  };
}

/** The first of a run's own values decides. A short name for several inputs, such as `seed`, needs one of them to pass. */
function valueCondition(
  { own, general }: ReturnType<Names['sourcesOf']>,
  operator: string,
  operand: number | string,
): Condition {
  const [ofOwn, ofGeneral] = [own, general].map((sources) => sources.map((source) => test(source, operator, operand)));
  const anyGeneral = ofGeneral.map(({ sql }) => sql).join(' OR ') || 'NULL';
  return {
    sql: `coalesce(${[...ofOwn.map(({ sql }) => sql), anyGeneral, 'NULL'].join(', ')})`,
    values: valuesOf([...ofOwn, ...ofGeneral]),
    onRun: true,
  };
}

/** The conditions of a library's filter. A comparison with a missing number, such as a null error, never holds. */
export function parseFilter(store: Store, filter: string, ofRuns: boolean): Condition[] {
  let names: Names | undefined;
  return [...filter.matchAll(TERM)].map(([term, left, comparison, colon, right, phrase, word]) => {
    if (word !== undefined && /[<>=≤≥]/.test(word) && !occurs(store, word)) {
      throw new InputError(
        `Write a condition as a name, a comparison and a value, such as peak > 1, not as ${quoted(word)}.`,
      );
    }
    if (left === undefined) return wordCondition(phrase ?? word, ofRuns);
    const [name, operator, text] = [unquoted(left), OPERATORS[comparison ?? colon], unquoted(right)];
    const isEquality = ['=', '!='].includes(operator);
    const keyword = isEquality ? keywordCondition(name.toLowerCase(), text, ofRuns) : null;
    if (keyword) return operator === '=' ? keyword : { ...keyword, sql: `NOT (${keyword.sql})` };

    const number = text === '' ? NaN : (TRUTHS.get(text) ?? Number(text));
    const needsNumber = new InputError(
      `Compare ${name} with a number, as in ${name} < 1e-4, not with ${quoted(text)}.`,
    );
    const quantity = QUANTITIES.get(name.toLowerCase());
    if (quantity && Number.isNaN(number)) throw needsNumber;
    if (quantity) return { sql: `(${quantity}) ${operator} ?`, values: [number], onRun: true };

    // A note may well say "see:appendix" or "m=heavy".
    if (Number.isNaN(number) && !name.includes('.') && occurs(store, term)) return wordCondition(term, ofRuns);
    const sources = (names ??= new Names(store)).sourcesOf(name);
    if (sources.own.length + sources.general.length === 0) throw new InputError(names.unknown(name, KEYWORDS));
    if (Number.isNaN(number) && !isEquality) throw needsNumber;
    return valueCondition(sources, operator, Number.isNaN(number) ? text : number);
  });
}
