import { initialEntries, methodName, type RunInput } from '../../../src-solver/run/input';
import { describeBoundary, studyOfInput } from '../../../src-solver/study/of-input';
import { flatten } from '../../../src-solver/study/paths';
import type { Comparison } from '../../api/records';
import { unique } from '../plots/collections';
import { short, valueText } from '../plots/format';

/** A run's input under the study file's own paths. */
export function inputsOfRun(input: RunInput): [string, unknown][] {
  const { method, initial, overTime, frames, samples } = input;
  const { parameters, definitions, equation, domain, time, observe, exact } = studyOfInput(input);
  const starts = initialEntries(input).map(([name, data]) => [
    name,
    'formula' in data
      ? data.formula
      : 'rateOf' in data
        ? `d/dt of exact.${name === 'v' ? 'u' : name.slice(0, -2)}`
        : data,
  ]);
  return flatten({
    method: methodName(method),
    ...('splitting' in method && { splitting: method.splitting }),
    ...('trigonometric' in method && { trigonometric: method.trigonometric }),
    ...{ parameters, definitions, equation },
    domain: { ...domain, boundary: describeBoundary(input.domain) },
    initial: { ...Object.fromEntries(starts), n: initial.n.join() === input.domain.n.join() ? undefined : initial.n },
    ...{ time, observe, exact: input.exact === null ? undefined : exact },
    error: { over: overTime ? 'time' : 'end' },
    output: { frames, samples },
  }).filter(([, value]) => value !== undefined);
}

/** The paths whose values are not all the same, with null where a table lacks the path. */
export const differingInputs = (tables: Map<string, unknown>[]): Comparison['inputs'] =>
  unique(tables.flatMap((table) => [...table.keys()]))
    .map((path) => ({ path, values: tables.map((table) => table.get(path) ?? null) }))
    .filter(({ values }) => unique(values.map((value) => JSON.stringify(value))).length > 1);

const LONGEST_LIST = 8;

/** A swept value's text with at most six digits, if it is a number. */
export const roundedText = (text: string): string =>
  text.trim() !== '' && Number.isFinite(Number(text)) ? short(Number(text), 6) : text;

/** A study has the list of its runs' values, of which a long one is cut short. */
export function inputText(path: string, value: unknown): string {
  if (/^initial\..*\.(data|imaginary)$/.test(path) && typeof value === 'string')
    return `SHA-256 ${value.slice(0, 12)}…`;
  if (!Array.isArray(value)) return valueText(value);
  if (/^(domain|initial)\.n$/.test(path) && typeof value[0] === 'number') return value.join(' × ');
  const brief = (item: unknown): string =>
    typeof item === 'number'
      ? short(item, 6)
      : Array.isArray(item)
        ? `[${item.map(brief).join(', ')}]`
        : valueText(item);
  const isBox = path === 'domain.bounds' && typeof value[0]?.[0] === 'number';
  if (isBox) return value.map(brief).join(' × ');
  const texts = value.map((item) =>
    Array.isArray(item) && /\.(n|bounds)$/.test(path) ? inputText(path, item) : brief(item),
  );
  if (texts.length <= LONGEST_LIST) return texts.join(', ');
  return `${texts.slice(0, 3).join(', ')}, …, ${texts[texts.length - 1]} (${texts.length} values)`;
}
