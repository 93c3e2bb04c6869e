import type { Comparison } from '../../api/records';
import { unique } from '../plots/collections';
import { count, gridText, short } from '../plots/format';
import { differingInputs, inputsOfRun } from './inputs';
import { type Entrant, letter, nameOf } from './items';

type Input = Comparison['inputs'][number];

const MOST = { inputs: 3, letters: 28 };

/** What a legend names first. The other inputs do not change the solution, and are left out. */
const PRECEDENCE = [
  /^parameters\./,
  /^(equation|definitions)\./,
  /^initial\.(?!n$)/,
  /^domain\.(?!n$)/,
  /^time\.(?!steps$)/,
  /^method$/,
  /^time\.steps$/,
  /^domain\.n$/,
  /^(splitting|trigonometric)\./,
  /^backend$/,
];

const rankOf = ({ path }: Input): number => PRECEDENCE.findIndex((pattern) => pattern.test(path));

function briefly(value: unknown): string {
  if (typeof value === 'number') return short(value, 6);
  if (Array.isArray(value)) return value.length === 1 ? briefly(value[0]) : `[${value.map(briefly).join(', ')}]`;
  const letters = [...(typeof value === 'string' ? value : JSON.stringify(value))];
  return letters.length > MOST.letters ? `${letters.slice(0, MOST.letters - 1).join('')}…` : letters.join('');
}

/** As "a = 0.3". Numbers that would read alike when rounded are given in full. */
function phrase({ path, values }: Input, index: number): string {
  const value = values[index];
  if (value === null) return '';
  if (path === 'method' || path === 'backend') return briefly(value);
  if (path === 'time.steps') return count(value as number, 'step');
  if (path === 'domain.n') return `n = ${gridText(value as number[])}`;
  if (/^initial\..*\.data$/.test(path)) return `${path.split('.')[1]}₀ from data ${String(value).slice(0, 6)}`;
  const alike =
    typeof value === 'number' && values.some((other) => other !== value && briefly(other) === briefly(value));
  const name = path
    .replace(/^(parameters|definitions|equation|domain|time)\./, '')
    .replace(/^fields\.(\w+)\.(\w+)$/, '$2 of $1')
    .replace(/^initial\.(\w+)$/, '$1₀')
    .replace(/^initial\.(\w+)\.random\.(\w+)$/, '$2 of $1₀');
  return `${name} = ${alike ? value : briefly(value)}`;
}

/** The first inputs that each tell more of the items apart. */
function telling(inputs: Input[], size: number): Input[] {
  const kinds = (some: Input[]): number =>
    unique(Array.from({ length: size }, (_, index) => JSON.stringify(some.map(({ values }) => values[index])))).length;
  return inputs.reduce<Input[]>(
    (kept, input) => (kept.length < MOST.inputs && kinds([...kept, input]) > kinds(kept) ? [...kept, input] : kept),
    [],
  );
}

export const inputsThatDiffer = (entrants: Entrant[]): Input[] =>
  differingInputs(entrants.map(({ run }) => new Map([...inputsOfRun(run.input), ['backend', run.backend]])));

/**
 * A legend's entry for each entrant, which says what differs: "A: a = 0.3". The paths that are `ignored` vary within
 * the chart. Where much differs, or nothing, the items' names say more.
 */
export function labelsOf(entrants: Entrant[], ignored: string[] = []): string[] {
  const isIgnored = ({ path }: Input): boolean => ignored.some((start) => `${path}.`.startsWith(`${start}.`));
  const differing = inputsThatDiffer(entrants);
  // With "mass": "m", the parameter says it all.
  const repeats = (input: Input): boolean =>
    rankOf(input) > 0 && differing.some((other) => rankOf(other) === 0 && other.values.join() === input.values.join());
  const inputs = differing
    .filter((input) => rankOf(input) >= 0 && !isIgnored(input) && !repeats(input))
    .sort((a, b) => rankOf(a) - rankOf(b));
  const names = entrants.map(({ item }) => nameOf(item));
  const many = inputs.length > MOST.inputs;
  const shown = !many ? inputs : unique(names).length === names.length ? [] : telling(inputs, names.length);
  return entrants.map(({ index }, i) => {
    const phrases = shown.map((input) => phrase(input, i)).filter(Boolean);
    const text = phrases.length > 0 ? [...phrases, ...(many ? ['…'] : [])].join(', ') : briefly(names[i]);
    return `${letter(index)}: ${text}`;
  });
}
