// A run's saved input, under the paths that a study file gives its parts.
import type { RunInput, WallData } from '../../src-solver/run/input';
import { axisNames, basisOf, dirichletEnds } from '../../src-solver/spectral/grid';
import { isRecord } from '../../src-solver/study/paths';

/** A piece of SQL over the tables `runs` and `studies`. The user's words reach it only as values. */
export interface Sql {
  sql: string;
  values: unknown[];
}

type Keys = (string | number)[];
type Entry = [path: string, source: Sql];

function* leavesOf(value: unknown, keys: Keys = []): Generator<Keys> {
  if (Array.isArray(value)) for (const [index, item] of value.entries()) yield* leavesOf(item, [...keys, index]);
  else if (isRecord(value)) for (const [key, item] of Object.entries(value)) yield* leavesOf(item, [...keys, key]);
  else if (value !== null && value !== undefined) yield keys;
}

const at = (keys: Keys): Sql => ({
  sql: 'runs.input ->> ?',
  values: [`$${keys.map((key) => (typeof key === 'number' ? `[${key}]` : `.${JSON.stringify(key)}`)).join('')}`],
});

/** By name, since another study may list the same field in another place. */
function* fieldEntries({ equation }: RunInput): Generator<Entry> {
  const sql = "(SELECT value ->> ? FROM json_each(runs.input, '$.equation.fields') WHERE value ->> 'name' = ?)";
  for (const { name } of 'fields' in equation ? equation.fields : []) {
    for (const key of ['f', 'mass', 'speed']) yield [`equation.fields.${name}.${key}`, { sql, values: [key, name] }];
  }
}

const basisSql = (axis: number): string =>
  `iif(studies.dimension > ${axis}, coalesce(runs.input ->> '$.domain.boundary[${axis}]', runs.input ->> '$.domain.boundary'), NULL)`;

function* boundaryEntries({ equation, domain }: RunInput): Generator<Entry> {
  for (const [axis, name] of axisNames(domain).entries()) {
    const [path, walls] = [`domain.boundary.${name}`, domain.walls?.[axis]];
    const onAxis = `runs.input ->> '$.domain.geometry' IS ${domain.geometry ? 'NOT ' : ''}NULL`;
    const where = (condition: string, { sql, values }: Sql): Sql => ({
      sql: `iif(${condition}, ${sql}, NULL)`,
      values,
    });
    const ofData = (key: string, data: WallData | null, keys: Keys, condition: string): Entry[] =>
      Object.keys(data ?? {}).map((field) => [
        `${path}.${key}${'fields' in equation ? `.${field}` : ''}`,
        where(condition, at(['domain', 'walls', axis, ...keys, field])),
      ]);

    const basis = { sql: basisSql(axis), values: [] };
    yield ['domain.boundary', basis];
    yield [path, where(onAxis, basis)];
    if (!walls) continue;
    if ('jump' in walls) yield* ofData('jump', walls.jump, ['jump'], onAxis);
    else {
      for (const [end, isValue] of dirichletEnds(basisOf(domain, axis)).entries()) {
        const ofKind = `${basis.sql} ${isValue ? '' : 'NOT '}LIKE '${end === 0 ? 'dirichlet%' : '%dirichlet'}'`;
        const key = domain.geometry ? 'value' : `${end}.${isValue ? 'value' : 'slope'}`;
        yield* ofData(key, walls.ends[end], ['ends', end], `${onAxis} AND ${ofKind}`);
      }
    }
  }
}

/** All but the parameters and observables. A path may have several sources, as the boundary has one per axis. */
export function* inputEntries(input: RunInput): Generator<Entry> {
  const plain = {
    ...input,
    parameters: null,
    observe: null,
    equation: { ...input.equation, fields: null },
    domain: { ...input.domain, boundary: null, walls: null },
  };
  for (const keys of leavesOf(plain)) {
    const path = keys.join('.').replace(/^initial\.fields\./, 'initial.');
    yield [path.replace(/\.formula$/, ''), at(keys)];
  }
  yield* fieldEntries(input);
  yield* boundaryEntries(input);
}
