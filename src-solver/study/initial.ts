import { variablesOf } from '../run/equation';
import type { InitialData, RunInput } from '../run/input';
import type { Grid } from '../spectral/grid';
import type { InitialEntry, Study } from './schema';
import { fault, formula, inField, type Parameters, real, wholeNumber } from './values';

export type DataSource = Extract<InitialEntry, { file: string } | { run: string }>;

/** Reads a file or a saved run as values on a grid, and gives the hash that it keeps them under. */
export type DataLoader = (source: DataSource, field: 'u' | 'v', grid: Grid) => string;

function resolveField(
  field: 'u' | 'v',
  entry: InitialEntry,
  grid: Grid,
  parameters: Parameters,
  load: DataLoader,
): InitialData {
  const path = `initial.${field}`;
  if (typeof entry !== 'object') return { formula: formula(path, entry, variablesOf(grid.n.length), parameters) };
  if (!('random' in entry)) return { data: inField(path, () => load(entry, field, grid)) };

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

/** The initial data on the grid that defines them. The exact solution supplies what the study leaves out. */
export function resolveInitial(
  { initial = {} }: Study,
  exact: string | null,
  grid: Grid,
  parameters: Parameters,
  load: DataLoader,
): RunInput['initial'] {
  const u = initial.u ?? exact;
  if (u === null)
    throw fault('initial.u', 'This is missing. Give a formula, random data or a file, or an exact solution.');
  return {
    u: resolveField('u', u, grid, parameters, load),
    v:
      initial.v === undefined && exact !== null
        ? { rateOf: exact }
        : resolveField('v', initial.v ?? 0, grid, parameters, load),
    n: grid.n,
  };
}
