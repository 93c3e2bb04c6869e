import { InputError } from '../../src-solver/input-error';
import { gridOf } from '../../src-solver/run/equation';
import { methodName, type RunInput } from '../../src-solver/run/input';
import { valueShape } from '../../src-solver/spectral/grid';
import { studyOfInput } from '../../src-solver/study/of-input';
import { readStudyText } from '../../src-solver/study/read';
import type { Study } from '../../src-solver/study/schema';
import type { Draft } from '../api/api';
import { attachmentsOf, dataValues, valuesOfBytes } from '../store/attachments';
import { inputOf } from '../store/results';
import { find, lookUp, type RunRow, settingsOf, type StudyRow } from '../store/rows';
import { referenceOf } from '../store/run-records';
import type { Store } from '../store/store';
import type { NumericArray } from './arrays';
import { embeddedFiles, mentionsOf, pointedAtFiles } from './sources';
import { studyText } from './study-text';
import { npyOf, npzOf } from './write/numpy';
import type { Variables } from './write/variables';

/** The fields that a study took from a saved run, as an npz file. */
function savedRunFile(store: Store, study: StudyRow, id: string): Uint8Array {
  const fields: Variables = new Map();
  for (const { name, bytes } of attachmentsOf(store, study.seq, 'values')) {
    if (!name.startsWith(`${id}.`)) continue;
    const field = name.slice(id.length + 1);
    if (fields.has(field)) {
      throw new InputError(
        `The study interpolates run ${id} onto several grids, so one data file cannot replace it. Export each of its runs, or a bundle.`,
      );
    }
    fields.set(field, { shape: [bytes.length / 8], values: valuesOfBytes(bytes) });
  }
  return Buffer.concat([...npzOf(fields)]);
}

function studyDraft(store: Store, study: StudyRow, isPortable: boolean): Draft {
  const text = Buffer.from(attachmentsOf(store, study.seq, 'study')[0].bytes).toString();
  const { document, format } = readStudyText(text);
  const embedded = embeddedFiles(document);
  const files = attachmentsOf(store, study.seq, 'file')
    .filter(({ name }) => !Object.hasOwn(embedded, name))
    .map(({ name, bytes }) => [name, bytes]);
  const runs = mentionsOf(document, 'run');
  if (runs.every(({ name }) => !isPortable && lookUp(store, name))) return { text, files: Object.fromEntries(files) };
  for (const id of new Set(runs.map(({ name }) => name))) files.push([`${id}.npz`, savedRunFile(store, study, id)]);
  return {
    text: studyText(
      pointedAtFiles(document, runs, (id) => `${id}.npz`),
      format,
    ),
    files: Object.fromEntries(files),
  };
}

/** What the run was measured against. Only a numerical reference can define the data on a finer grid than the run's. */
function referenceEntry(input: RunInput, numerical: RunInput | undefined): Study['reference'] {
  const { n } = input.initial;
  if (numerical) return { method: methodName(numerical.method), steps: numerical.time.steps, n };
  if (n.join() !== input.domain.n.join()) return { n };
  return input.exact === null ? 'none' : undefined;
}

function runDraft(store: Store, study: StudyRow, run: RunRow): Draft {
  const input = inputOf(run);
  const files: Draft['files'] = {};
  const arrayOf = (hash: string): NumericArray => ({
    shape: valueShape(gridOf(input.domain, input.initial.n)),
    values: dataValues(store, [hash])[hash],
  });
  const posed = studyOfInput(input, (name, { data, imaginary }) => {
    const file = `${name}0.${imaginary ? 'npz' : 'npy'}`;
    const parts = Object.entries({ [`${name}_re`]: data, [`${name}_im`]: imaginary ?? data });
    const bytes = imaginary ? npzOf(new Map(parts.map(([part, hash]) => [part, arrayOf(hash)]))) : npyOf(arrayOf(data));
    files[file] = Buffer.concat([...bytes]);
    return { file };
  });
  const numerical =
    run.role === 'run' ? referenceOf(store, { study: study.seq, position: run.combination }) : undefined;
  const reference = referenceEntry(input, numerical && inputOf(numerical));
  // A run that kept only its ends gets the frames and samples of a lone run, so that it can be watched.
  const [frames, samples] = [input.frames, input.samples].map((count = 0) => (count > 2 ? count : undefined));
  const document: Study = {
    name: run.name || `${study.name}: ${run.method}, ${run.steps} steps`,
    ...posed,
    reference,
    error: reference === 'none' ? undefined : { norm: settingsOf(study).norm, over: input.overTime ? 'time' : 'end' },
    output: frames || samples ? { frames, samples } : undefined,
  };
  return { text: studyText(document, 'json'), files };
}

/**
 * A saved study as it was written, or one run alone as a study that gives the same bits. A saved run that the study
 * started from becomes a data file if it is gone, or if the draft is to be portable to another database.
 */
export function draftOf(store: Store, id: string, isPortable = false): Draft {
  const saved = find(store, id);
  return saved.kind === 'run' ? runDraft(store, saved.study, saved.run) : studyDraft(store, saved.study, isPortable);
}
