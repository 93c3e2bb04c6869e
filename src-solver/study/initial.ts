import { conditionsOf } from '../problem/walls';
import { exactFormulas, fieldNames, fieldsOfEquation, type InitialData, type Model, type RunInput } from '../run/input';
import { type Grid, gridOf } from '../spectral/grid';
import { checkKeys, formula } from './equation';
import type { InitialEntry, Study } from './schema';
import { fault, inField, type Parameters, real, wholeNumber } from './values';

export type DataSource = Extract<InitialEntry, { file: string } | { run: string }>;

/** Which field or rate a column is wanted for, and which others the study has. */
export interface Wanted {
  name: string;
  part: 're' | 'im' | null;
  others: string[];
}

/** With how much a field rises across each periodic axis, if it does. */
export type DataGrid = Grid & { jumps?: number[] };

/** Reads a file or a saved run as values on a grid, and gives the hash that it keeps them under. */
export type DataLoader = (source: DataSource, column: string, grid: DataGrid, wanted: Wanted) => string;

function dataGrid(model: Model, name: string, part: Wanted['part']): DataGrid {
  const k = fieldNames(model).findIndex((field) => field.name === name && (field.part ?? null) === part);
  const jumps = (k >= 0 && model.domain.walls ? conditionsOf(model) : []).map((axis) => {
    const jump = 'jump' in axis && axis.jump[k];
    return jump && jump.kind === 'number' ? jump.value : 0;
  });
  return { ...gridOf(model.domain), ...(jumps.some(Boolean) && { jumps }) };
}

function resolveField(
  path: string,
  name: string,
  entry: InitialEntry,
  model: Model,
  parameters: Parameters,
  load: DataLoader,
): InitialData {
  const grid = gridOf(model.domain);
  if (typeof entry !== 'object') return { formula: formula(path, entry, model, 'place') };
  if (!('random' in entry)) {
    const others = fieldsOfEquation(model.equation)
      .flatMap((field) => [field.name, field.rate])
      .filter((other) => other !== name);
    const read = (part: Wanted['part']): string =>
      inField(path, () =>
        load(entry, part ? `${name}_${part}` : name, dataGrid(model, name, part), { name, part, others }),
      );
    return model.equation.complex ? { data: read('re'), imaginary: read('im') } : { data: read(null) };
  }

  const { decay, regularity, l2 = 1, seed = 1 } = entry.random;
  const given = decay ?? regularity;
  if (given === undefined || (decay !== undefined && regularity !== undefined)) {
    throw fault(`${path}.random`, 'Give either decay or regularity.');
  }
  const exponent = real(`${path}.random.${decay === undefined ? 'regularity' : 'decay'}`, given, parameters);
  const random = {
    decay: decay === undefined ? exponent + grid.n.length / 2 : exponent,
    l2: real(`${path}.random.l2`, l2, parameters),
    seed: wholeNumber(`${path}.random.seed`, seed, parameters, -Infinity),
  };
  if (random.l2 < 0) throw fault(`${path}.random.l2`, 'A norm cannot be negative.');
  if (!Number.isSafeInteger(random.seed)) throw fault(`${path}.random.seed`, 'A seed must be smaller than 2⁵³.');
  return { random };
}

/** The initial data on the model's grid, which defines them. The exact solution supplies what the study leaves out. */
export function resolveInitial(
  { initial = {} }: Study,
  exact: RunInput['exact'],
  model: Model,
  parameters: Parameters,
  load: DataLoader,
): RunInput['initial'] {
  const fields = fieldsOfEquation(model.equation);
  const isNamed = 'fields' in model.equation;
  checkKeys('initial', initial, [...fields.flatMap(({ name, rate }) => [name, rate]), ...(isNamed ? [] : ['u_t'])]);
  if (!isNamed && initial.v !== undefined && initial.u_t !== undefined)
    throw fault('initial.u_t', 'Give either v or u_t: they are the same.');
  const entries = fields.flatMap(({ name, rate }, k): [string, InitialData][] => {
    const solution = exact === null ? undefined : exactFormulas(model, exact)[k];
    const value = initial[name] ?? solution;
    if (value === undefined)
      throw fault(`initial.${name}`, 'This is missing. Give a formula, random data or a file, or an exact solution.');
    const key = initial[`${name}_t`] === undefined ? rate : `${name}_t`;
    return [
      [name, resolveField(`initial.${name}`, name, value, model, parameters, load)],
      [
        rate,
        initial[key] === undefined && solution !== undefined
          ? { rateOf: solution }
          : resolveField(`initial.${key}`, rate, initial[key] ?? 0, model, parameters, load),
      ],
    ];
  });
  const { n } = model.domain;
  return isNamed ? { fields: Object.fromEntries(entries), n } : { u: entries[0][1], v: entries[1][1], n };
}
