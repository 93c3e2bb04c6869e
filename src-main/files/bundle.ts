// A bundle is a SQLite file with the store's own tables, followed by its SHA-256. The store's migrations therefore
// bring a bundle of any earlier release up to date.
import { createHash } from 'node:crypto';
import Sqlite from 'better-sqlite3';
import { InputError } from '../../src-solver/input-error';
import { checkBundle, damagedBundle } from '../store/bundle-check';
import { StudyCopier } from '../store/copy';
import { MIGRATIONS } from '../store/migrations';
import { APPLICATION_ID } from '../store/open';
import { findStudy, lookUp, type StudyRow } from '../store/rows';
import { Store } from '../store/store';
import { discard } from '../store/trash';
import { asBuffer } from './arrays';
import { FILE_LIMITS, sizeInWords, tooLarge } from './limits';

/** "KGBN" */
const BUNDLE_ID = 0x4b47424e;
const HEADER_BYTES = 100;
const DIGEST_BYTES = 32;

const digestOf = (bytes: Uint8Array): Buffer => createHash('sha256').update(bytes).digest();

function emptyBundle(migrations: readonly string[]): Sqlite.Database {
  const database = new Sqlite(':memory:');
  for (const migration of migrations) database.exec(migration);
  return database.exec(`PRAGMA application_id = ${BUNDLE_ID}; PRAGMA user_version = ${migrations.length}`);
}

function refuseTooLarge(size: number): void {
  if (size + DIGEST_BYTES <= FILE_LIMITS.inMemory) return;
  throw new InputError(
    `The bundle would exceed the limit of ${sizeInWords(FILE_LIMITS.inMemory)}. Bundle fewer studies, or export their runs as npz.`,
  );
}

const SIZE_OF_STATES = `
  SELECT total(length(bytes)) AS size FROM chunks WHERE slot >= 0 AND result IN (
    SELECT result FROM runs WHERE erase_after IS NULL AND study IN (SELECT value FROM json_each(?)))`;

/** The studies with their results and data, in pieces. */
export function exportBundle(store: Store, ids: string[]): Uint8Array[] {
  const bundle = new Store(emptyBundle(MIGRATIONS), 'the bundle');
  // One transaction sees one moment of a study that is still running.
  const copy = store.database.transaction(() => {
    const studies = [...new Set(ids)].map((id) => findStudy(store, id));
    refuseTooLarge(
      store.get<{ size: number }>(SIZE_OF_STATES, JSON.stringify(studies.map(({ seq }) => seq)))?.size ?? 0,
    );
    const copier = new StudyCopier(store, bundle);
    bundle.write(() => studies.forEach((study) => copier.copy(study)));
  });
  try {
    copy();
    const bytes = bundle.database.serialize();
    refuseTooLarge(bytes.length);
    return [bytes, digestOf(bytes)];
  } finally {
    bundle.close();
  }
}

/** The SQLite file in a bundle and its format, if the header and the checksum are right. */
function unwrap(bytes: Buffer, known: number): { file: Buffer; format: number } {
  if (bytes.length > FILE_LIMITS.inMemory) throw tooLarge('The bundle', FILE_LIMITS.inMemory);
  const id = bytes.length >= HEADER_BYTES ? bytes.readInt32BE(68) : 0;
  if (id !== BUNDLE_ID) {
    const what = id === APPLICATION_ID ? 'a KG Lab database, not a bundle' : 'not a KG Lab bundle';
    throw new InputError(`This is ${what}. "kglab export ID --format bundle --out FILE" makes one.`);
  }
  const [file, format] = [bytes.subarray(0, -DIGEST_BYTES), bytes.readUInt32BE(60)];
  if (format > known) {
    throw new InputError(
      `The bundle is from a newer version of KG Lab (format ${format}; this one knows ${known}). Update KG Lab.`,
    );
  }
  if (!digestOf(file).equals(bytes.subarray(-DIGEST_BYTES))) throw damagedBundle('it was cut short or changed');
  return { file, format };
}

const schemaOf = (database: Sqlite.Database): string =>
  JSON.stringify(database.prepare('SELECT type, name, tbl_name, sql FROM sqlite_schema ORDER BY name').all());

/** Opens a copy in memory. No row is read before the tables and triggers are known to be exactly ours. */
function openBundle(bytes: Buffer, migrations: readonly string[]): Store {
  const { file, format } = unwrap(bytes, migrations.length);
  const [database, model] = [new Sqlite(file), emptyBundle(migrations.slice(0, format))];
  try {
    database.exec('PRAGMA trusted_schema = OFF; PRAGMA cell_size_check = ON');
    if (format === 0 || schemaOf(database) !== schemaOf(model))
      throw damagedBundle('its tables are not those of KG Lab');
    if (
      database.pragma('integrity_check(1)', { simple: true }) !== 'ok' ||
      database.prepare('PRAGMA foreign_key_check').get()
    ) {
      throw damagedBundle('its tables do not agree');
    }
    for (const migration of migrations.slice(format)) database.exec(migration);
    const bundle = new Store(database, 'the bundle');
    checkBundle(bundle);
    return bundle;
  } catch (error) {
    database.close();
    throw error instanceof Sqlite.SqliteError ? damagedBundle(error.message) : error;
  } finally {
    model.close();
  }
}

/** Adds, in one transaction, the studies of a bundle that the store does not have. */
export function importBundle(
  store: Store,
  bytes: Uint8Array,
  migrations = MIGRATIONS,
): { added: string[]; present: string[] } {
  const bundle = openBundle(asBuffer(bytes), migrations);
  try {
    const studies = bundle.all<StudyRow>('SELECT * FROM studies ORDER BY seq');
    for (const { id } of studies) {
      const deleted = store.get<StudyRow>('SELECT seq FROM studies WHERE id = ? AND erase_after IS NOT NULL', id);
      if (deleted) discard(store, deleted.seq);
    }
    return store.write(() => {
      const copier = new StudyCopier(bundle, store);
      const [added, present]: string[][] = [[], []];
      for (const study of studies) {
        const isPresent = lookUp(store, study.id) !== undefined;
        (isPresent ? present : added).push(study.id);
        if (!isPresent) copier.copy(study);
      }
      return { added, present };
    });
  } catch (error) {
    if ((error as { code?: string }).code !== 'SQLITE_CONSTRAINT_UNIQUE') throw error;
    throw damagedBundle('a run in it has the id of a run in another study');
  } finally {
    bundle.close();
  }
}
