// The entry imports this first, so that for `kglab run` a solver process boots while the rest of the program loads.
import { join } from 'node:path';
import { Pool } from '../lab/pool';

/** The folder of the bundles. */
export const DIST = __dirname;

export const SOLVER_PATH = join(DIST, 'solver.cjs');

export const pool = new Pool(SOLVER_PATH);

if (process.argv[2] === 'run') pool.warm(1);
