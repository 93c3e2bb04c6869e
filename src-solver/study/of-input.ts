import {
  type EquationInput,
  exactFormulas,
  fieldsOfEquation,
  type InitialData,
  initialEntries,
  initialOf,
  type Model,
  type RunInput,
} from '../run/input';
import { axisNames } from '../spectral/grid';
import { boundaryEntry } from './boundary-entry';
import type { InitialEntry, Study } from './schema';

type StoredData = Extract<InitialData, { data: string }>;

const unlessEmpty = <T extends object>(group: T): T | undefined => (Object.keys(group).length > 0 ? group : undefined);

/** The exact solution by field, from wherever the input has it. */
function exactOf(input: RunInput): Record<string, string> | undefined {
  const walls = (input.domain.walls ?? []).flatMap((axis) => (!axis ? [] : 'jump' in axis ? [axis.jump] : axis.ends));
  const entries = fieldsOfEquation(input.equation).map(({ name, rate }, k) => {
    const initial = initialOf(input, rate);
    const onWall = walls.map((data) => data?.[name]).find((entry) => typeof entry === 'object');
    return [
      name,
      input.exact !== null
        ? exactFormulas(input, input.exact)[k]
        : 'rateOf' in initial
          ? initial.rateOf
          : onWall?.exact,
    ];
  });
  return unlessEmpty(Object.fromEntries(entries.filter(([, text]) => text !== undefined)));
}

/** The keys of a study that poses the same problem with the same method. `stored` says how to name data from a file. */
export function studyOfInput(
  input: RunInput,
  stored = (_name: string, { data }: StoredData): InitialEntry => ({ file: `SHA-256 ${data.slice(0, 12)}` }),
): Study {
  const { parameters, definitions, equation, domain, time, method, observe } = input;
  const { bounds, n, dealias, geometry, absorb } = domain;
  const initial = initialEntries(input).flatMap(([name, data]): [string, InitialEntry][] =>
    'rateOf' in data ? [] : [[name, 'formula' in data ? data.formula : 'random' in data ? data : stored(name, data)]],
  );
  const sides = absorb?.sides.flatMap((ends, axis) =>
    ['-', '+'].filter((_, end) => ends[end]).map((sign) => axisNames(domain)[axis] + sign),
  );
  return {
    parameters: unlessEmpty(parameters),
    definitions,
    equation:
      'fields' in equation
        ? { ...equation, fields: Object.fromEntries(equation.fields.map(({ name, ...field }) => [name, field])) }
        : equation,
    domain: {
      bounds,
      boundary: boundaryEntry(input),
      n,
      dealias,
      ...(geometry && { geometry }),
      ...(absorb && { absorb: { ...absorb, sides } }),
    },
    initial: Object.fromEntries(initial),
    exact: exactOf(input),
    time,
    methods: ['id' in method ? method.id : method],
    observe: unlessEmpty(observe),
  };
}

/** In a line: the force, or whatever else poses the equation. */
export function describeEquation(equation: EquationInput | Study['equation']): string {
  const { fields, f, potential } = equation as Study['equation'];
  const named = Array.isArray(fields)
    ? fields.map((field) => [field.name, field.f])
    : Object.entries(fields ?? {}).map(([name, field]) => [name, field.f]);
  const isGiven = (force: unknown): boolean =>
    force !== undefined && (potential === undefined || String(force) !== '0');
  const forces =
    named.length > 0
      ? named.map(([name, force]) => (isGiven(force) ? `${name}: ${force}` : name))
      : isGiven(f)
        ? [String(f)]
        : [];
  return [...forces, ...(potential === undefined ? [] : [`V = ${potential}`])].join('; ');
}

/** Such as "periodic", or "x: value cos(t) to neumann; y: periodic". */
export function describeBoundary(domain: Model['domain']): string {
  const words = (entry: unknown): string => {
    if (typeof entry === 'string') return entry;
    if (Array.isArray(entry)) return entry.map(words).join(' to ');
    const [[key, data]] = Object.entries(entry as Record<string, Record<string, string>>);
    const byField = Object.entries(data).map(([name, text], _, all) => (all.length > 1 ? `${name} = ${text}` : text));
    return `${key === 'jump' ? 'periodic with a jump of' : key} ${byField.join(', ')}`;
  };
  const entry = boundaryEntry({ equation: { fields: [] }, domain });
  return typeof entry === 'string'
    ? entry
    : Object.entries(entry)
        .map(([axis, own]) => `${axis}: ${words(own)}`)
        .join('; ');
}
