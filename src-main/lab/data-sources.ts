import { InputError } from '../../src-solver/input-error';
import { quoted } from '../../src-solver/nearest';
import type { DataValues } from '../../src-solver/run/initial-data';
import type { Grid } from '../../src-solver/spectral/grid';
import type { DataLoader, DataSource } from '../../src-solver/study/initial';
import type { Draft } from '../api/api';
import { type Attachment, bytesOfValues, hashOf } from '../store/attachments';
import { readState } from '../store/results';
import { findRun } from '../store/rows';
import type { Store } from '../store/store';

/** Reads the files and saved runs that a study starts from, once each, and keeps them to be stored with it. */
export interface DataSources {
  load: DataLoader;
  values: DataValues;
  attachments: Attachment[];
}

const describe = ({ boundary, n }: Grid): string => `${boundary}, n = ${n.join(' × ')}`;

function savedValues(store: Store, id: string, field: 'u' | 'v', grid: Grid): Float64Array {
  const state = readState(store, findRun(store, id).run);
  if (describe(state.grid) === describe(grid)) return state[field];
  throw new InputError(
    `Run ${id} is on another grid (${describe(state.grid)}) than these data need (${describe(grid)}).`,
  );
}

export async function openDataSources(store: Store, files: Draft['files']): Promise<DataSources> {
  const readers = Object.keys(files).length > 0 ? await import('../files/data') : undefined;
  const [values, attachments, hashes]: [DataValues, Attachment[], Map<string, string>] = [{}, [], new Map()];

  function read(source: DataSource, field: 'u' | 'v', grid: Grid): [name: string, Float64Array] {
    if ('run' in source)
      return [`${source.run}.${source.column ?? field}`, savedValues(store, source.run, source.column ?? field, grid)];
    const name = source.file;
    if (!readers || !Object.hasOwn(files, name))
      throw new InputError(`The file ${quoted(name)} is not attached to the study.`);
    if (!attachments.some((kept) => kept.kind === 'file' && kept.name === name))
      attachments.push({ kind: 'file', name, bytes: files[name] });
    return [name, readers.readGridValues(name, files[name], source.column, field, grid)];
  }

  const load: DataLoader = (source, field, grid) => {
    const key = JSON.stringify([source, field, grid]);
    if (!hashes.has(key)) {
      const [name, loaded] = read(source, field, grid);
      const bytes = bytesOfValues(loaded);
      const hash = hashOf(bytes);
      attachments.push({ kind: 'values', name, bytes });
      values[hash] = loaded;
      hashes.set(key, hash);
    }
    return hashes.get(key) as string;
  };
  return { load, values, attachments };
}
