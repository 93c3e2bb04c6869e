// Builds dist/. Name parts (kernel, main, renderer) to build only those.
import { rmSync } from 'node:fs';
import { BUILD_STAMP } from './setup.mjs';

const PARTS = ['kernel', 'main', 'renderer'];

// It would vouch for the sources of an earlier build.
rmSync(BUILD_STAMP, { force: true });

const named = process.argv.slice(2);
for (const part of named.length > 0 ? named : PARTS) {
  if (!PARTS.includes(part)) throw new Error(`There is no part "${part}"; the parts are ${PARTS.join(', ')}.`);
  await import(`./build-${part}.mjs`);
}
