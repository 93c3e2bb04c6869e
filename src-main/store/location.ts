import { join } from 'node:path';
import envPaths from 'env-paths';

/** The database that the app and the command line share. */
export const defaultDatabase = (): string =>
  process.env.KGLAB_DB || join(envPaths('kglab', { suffix: '' }).data, 'kglab.sqlite');
