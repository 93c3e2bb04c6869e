import { InputError } from '../../src-solver/input-error';
import { didYouMean, quoted } from '../../src-solver/nearest';
import { NORMS } from '../../src-solver/spectral/norms';
import { RUN_STATUSES } from '../api/records';

/** A piece of SQL over the tables `runs` and `studies`. The user's words reach it only as values. */
export interface Condition {
  sql: string;
  values: unknown[];
  /** Whether it asks about a run, so that a study meets it through one of its runs. */
  onRun: boolean;
}

const STUDY_STATUSES = ['running', 'done', 'failed', 'cancelled', 'interrupted', 'submitted'];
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
const TERM = /([\p{L}_][\p{L}\d_.]*)(?:\s*(<=|>=|==|!=|[<>=≤≥])\s*|(:))("[^"]*"|[^\s"]+)|"([^"]*)"|(\S+)/gu;

export const RUN_ERROR = "runs.error ->> (studies.settings ->> 'norm')";

const QUANTITIES = new Map([
  ['error', RUN_ERROR],
  ...NORMS.map((norm): [string, string] => [`error.${norm}`, `runs.error ->> '${norm}'`]),
  ['steps', 'runs.steps'],
  ['step', 'runs.step'],
  ['n', 'runs.n ->> 0'],
  ['dimension', 'studies.dimension'],
  ['seconds', '(SELECT seconds FROM results AS timed WHERE timed.seq = runs.result)'],
]);

/** A parameter by its name, or a swept field by its path. */
const NAMED_VALUE = `coalesce(
  (SELECT value FROM json_each(runs.input, '$.parameters') WHERE key = ?),
  (SELECT value FROM combinations AS c, json_each(c.sweep) WHERE c.study = runs.study AND c.position = runs.combination AND key = ?))`;

function wordCondition(word: string, ofRuns: boolean): Condition {
  const columns = ['studies.name', 'studies.notes', 'studies.tags', 'studies.f', 'studies.id'];
  columns.push(...(ofRuns ? ['runs.name', 'runs.notes', 'runs.tags', 'runs.method', 'runs.id'] : ['studies.methods']));
  return { sql: `contains(${columns.join(" || ' ' || ")}, ?)`, values: [word], onRun: false };
}

function statusCondition(status: string, ofRuns: boolean): Condition {
  const known = [...new Set([...RUN_STATUSES, ...STUDY_STATUSES])];
  if (!known.includes(status)) throw new InputError(`${quoted(status)} is not a status.${didYouMean(status, known)}`);
  const onRun = ofRuns ? RUN_STATUSES.some((name) => name === status) : !STUDY_STATUSES.includes(status);
  return { sql: `${onRun ? 'runs' : 'studies'}.status = ?`, values: [status], onRun };
}

function namedCondition(name: string, value: string, ofRuns: boolean): Condition | null {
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
    default:
      return null;
  }
}

/** The conditions of a library's filter. A comparison with a missing number, such as a null error, never holds. */
export function parseFilter(filter: string, ofRuns: boolean): Condition[] {
  return [...filter.matchAll(TERM)].map(([term, name, comparison, colon, operand, phrase, word]) => {
    if (name === undefined) return wordCondition(phrase ?? word, ofRuns);
    const [operator, text] = [OPERATORS[comparison ?? colon], operand.replace(/^"|"$/g, '')];
    const named = ['=', '!='].includes(operator) ? namedCondition(name.toLowerCase(), text, ofRuns) : null;
    if (named) return operator === '=' ? named : { ...named, sql: `NOT (${named.sql})` };

    const [quantity, number] = [QUANTITIES.get(name.toLowerCase()), text === '' ? NaN : Number(text)];
    if (Number.isNaN(number)) {
      if (quantity)
        throw new InputError(`Compare ${name} with a number, as in ${name} < 1e-4, not with ${quoted(text)}.`);
      return name.includes('.')
        ? { sql: `${NAMED_VALUE} ${operator} ?`, values: [name, name, text], onRun: true }
        : wordCondition(term, ofRuns);
    }
    return {
      sql: `(${quantity ?? NAMED_VALUE}) ${operator} ?`,
      values: quantity ? [number] : [name, name, number],
      onRun: true,
    };
  });
}
