import { Zip, ZipPassThrough } from 'fflate';

/** Without the zip64 extension, less some room for the archive's own headers. */
export const LARGEST_ZIP = 4.29e9;

/** An archive of files as they are, since doubles hardly compress. */
export function* zipOf(files: Iterable<[name: string, pieces: Iterable<Uint8Array>]>): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const archive = new Zip((error, piece) => {
    if (error) throw error;
    ready.push(piece);
  });
  for (const [name, pieces] of files) {
    const file = new ZipPassThrough(name);
    archive.add(file);
    for (const piece of pieces) {
      file.push(piece);
      yield* ready.splice(0);
    }
    file.push(new Uint8Array(), true);
  }
  archive.end();
  yield* ready;
}
