import { InputError } from '../../src-solver/input-error';
import { quoted } from '../../src-solver/nearest';
import type { DataValues } from '../../src-solver/run/initial-data';
import type { Grid } from '../../src-solver/spectral/grid';
import type { DataSource } from '../../src-solver/study/initial';
import type { Draft } from '../api/api';
import type { Reading } from '../files/data';
import { Notes, type Wish } from '../files/read/request';
import { type Attachment, bytesOfValues, hashOf } from '../store/attachments';
import { readState } from '../store/results';
import { findRun } from '../store/rows';
import type { Store } from '../store/store';
import { savedValues } from './saved-data';

/** The field that a column belongs to, and the study's other fields and rates. */
type Target = { name: string; part: Wish['part']; others: string[] };

/** Reads the files and saved runs that a study starts from, once each, and keeps them to be stored with it. */
export interface DataSources {
  load(source: DataSource & { interpolate?: boolean }, column: string, grid: Grid, target?: Target): string;
  values: DataValues;
  attachments: Attachment[];
  /** Of what has been loaded so far: each doubt, and whatever a file holds that no field has used. */
  readonly warnings: string[];
  /** A sentence on how each field, or part of one, was first read. */
  readings: { field: string; text: string }[];
}

/** One field's use of a file or a run. */
type Use = { origin: string; field: string; isChosen: boolean; notes: Notes };

const MOST_NAMED = 30;

function inWords(items: string[]): string {
  const named =
    items.length > MOST_NAMED ? [...items.slice(0, MOST_NAMED), `${items.length - MOST_NAMED} more`] : items;
  return named.length > 1 ? `${named.slice(0, -1).join(', ')} and ${named.at(-1)}` : named[0];
}

function warningsOf(origin: string, uses: Use[]): string[] {
  const used = new Set(uses.flatMap(({ notes }) => [...notes.used]));
  const unused = [...new Set(uses.flatMap(({ notes }) => [...notes.held]))].filter((item) => !used.has(item));
  const doubts = uses.flatMap(({ notes }) => notes.warnings);
  for (const { notes } of uses) {
    const fields = new Set(
      uses.filter((use) => !use.isChosen && use.notes.source === notes.source).map(({ field }) => field),
    );
    if (fields.size > 1)
      doubts.push(`${inWords([...fields])} were given the same values. If that is meant, set "column".`);
  }
  return [
    ...new Set(doubts.map((doubt) => `${origin}: ${doubt}`)),
    ...(unused.length > 0
      ? [`${origin} also holds ${inWords(unused)}, which ${unused.length > 1 ? 'are' : 'is'} not used.`]
      : []),
  ];
}

export async function openDataSources(store: Store, files: Draft['files']): Promise<DataSources> {
  const formats = Object.keys(files).length > 0 ? await import('../files/data') : undefined;
  for (const bytes of Object.values(files)) await formats?.prepareReader(bytes);
  const [values, attachments, uses]: [DataValues, Attachment[], Use[]] = [{}, [], []];
  const readings: DataSources['readings'] = [];
  const [hashes, readers] = [new Map<string, string>(), new Map<string, (wish: Wish) => Reading>()];

  function readFile(name: string, wish: Wish): Reading {
    if (!formats || !Object.hasOwn(files, name))
      throw new InputError(`The file ${quoted(name)} is not attached to the study.`);
    const reader = readers.get(name) ?? formats.dataReader(name, files[name]);
    if (!readers.has(name)) attachments.push({ kind: 'file', name, bytes: files[name] });
    readers.set(name, reader);
    const taken = uses
      .filter(({ origin, field }) => origin === name && field !== wish.field)
      .map(({ notes }) => notes.source);
    return reader({ ...wish, taken: [...new Set(taken)] });
  }

  function readRun(id: string, wish: Wish): Reading {
    const notes = new Notes();
    return { values: savedValues(id, readState(store, findRun(store, id).run), { ...wish, notes }), format: '', notes };
  }

  const load: DataSources['load'] = (
    source,
    field,
    grid,
    { name, part, others } = { name: field, part: null, others: [] },
  ) => {
    const key = JSON.stringify([source, field, grid]);
    const known = hashes.get(key);
    if (known) return known;
    const { column, interpolate = false } = source;
    const wish = { field: name, part, others, column, interpolate, grid, taken: [] };
    const { values: loaded, format, notes } = 'run' in source ? readRun(source.run, wish) : readFile(source.file, wish);
    const [origin, kept] =
      'run' in source
        ? [`Run ${source.run}`, `${source.run}.${column ?? name}${part ? `_${part}` : ''}`]
        : [source.file, source.file];
    uses.push({ origin, field: name, isChosen: column !== undefined, notes });
    if (!readings.some((reading) => reading.field === field)) {
      const text =
        notes.isWidened && part === 'im'
          ? `${field} is 0, since ${origin} has real values for ${name}.`
          : `${field} is ${notes.source} of ${format ? `${origin}, read as ${format}` : origin.replace('Run', 'run')}: ${notes.placement}.`;
      readings.push({ field, text });
    }
    const bytes = bytesOfValues(loaded);
    const hash = hashOf(bytes);
    attachments.push({ kind: 'values', name: kept, bytes });
    values[hash] = loaded;
    hashes.set(key, hash);
    return hash;
  };
  return {
    load,
    values,
    attachments,
    readings,
    get warnings() {
      return [...new Set(uses.map(({ origin }) => origin))].flatMap((origin) =>
        warningsOf(
          origin,
          uses.filter((use) => use.origin === origin),
        ),
      );
    },
  };
}
