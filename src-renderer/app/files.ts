import type { ExportedFile, ExportFormat } from '../../src-main/api/api';
import { count } from '../../src-main/figures/plots/format';
import { draft } from '../editor/draft.svelte';
import { openDraft } from './actions.svelte';
import { attempt, notify } from './notices.svelte';
import { go, route } from './route.svelte';
import { api } from './service';

const STUDY_FILE = /\.(jsonc?|ya?ml)$/i;
const DATA_FILE = /\.(csv|tsv|txt|dat|npy|npz|mat|gz|h5|hdf5?|xlsx)$/i;
const LARGEST_FILE = 2 ** 30;

export function save(name: string, contents: Blob): void {
  const anchor = Object.assign(document.createElement('a'), { href: URL.createObjectURL(contents), download: name });
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

export function saveExported({ name, mediaType, bytes, notes }: ExportedFile): void {
  save(name, new Blob([bytes as Uint8Array<ArrayBuffer>], { type: mediaType }));
  if (notes) notify({ text: notes.join(' ') }, 20);
}

export const exportAs = (ids: string[], format: ExportFormat): Promise<void> =>
  attempt(async () => saveExported(await api.exportFile(ids, format)));

/** Never settles if the user cancels. */
export function chooseFiles(multiple = true): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', multiple });
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve([...(input.files ?? [])]));
    input.click();
  });
}

export async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > LARGEST_FILE) throw new Error(`${file.name} is larger than 1 GB, the most that the window opens.`);
  return new Uint8Array(await file.arrayBuffer());
}

async function importBundles(files: File[]): Promise<void> {
  for (const file of files) {
    const { added, present } = await api.importBundle(await bytesOf(file));
    const known = present.length > 0 ? `; ${count(present.length, 'was', 'were')} already in the library` : '';
    notify({ text: `Imported ${count(added.length, 'study', 'studies')} from ${file.name}${known}.` });
    go('library');
  }
}

async function attachAll(files: File[]): Promise<void> {
  for (const file of files) draft.attach(file.name, await bytesOf(file));
}

/** A study opens with the files beside it attached; data alone join the draft; anything else should be a bundle. */
export const openFiles = (files: File[]): Promise<void> =>
  attempt(async () => {
    const [study, ...others] = files.filter(({ name }) => STUDY_FILE.test(name));
    if (others.length > 0) throw new Error('Open one study file at a time, with any data files that it names.');
    if (study) {
      openDraft({ text: await api.decodeText(await bytesOf(study)), files: {} });
      await attachAll(files.filter((file) => file !== study));
    } else if (files.length > 0 && files.every(({ name }) => DATA_FILE.test(name))) {
      await attachAll(files);
      notify({ text: `Attached ${count(files.length, 'file')} to the draft, to choose as initial data.` });
      if (route.screen !== 'editor') go('editor');
    } else {
      await importBundles(files);
    }
  });

export const askForStudy = async (): Promise<void> => openFiles(await chooseFiles());

export const askForBundle = (): Promise<void> => attempt(async () => importBundles(await chooseFiles()));
