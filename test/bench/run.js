// `npm run bench [-- SECTION…]`: builds the program, then bundles the benchmarks with its TypeScript and runs them.
import { join } from 'node:path';
import { build } from 'esbuild';
import { attemptNode, root } from '../../scripts/project.mjs';

const bundle = join(root, 'node_modules/.cache/kglab/bench.cjs');

if (!attemptNode(['scripts/build.mjs', 'kernel', 'main'])) process.exit(1);
await build({
  entryPoints: [join(root, 'test/bench/main.js')],
  outfile: bundle,
  bundle: true,
  platform: 'node',
  mainFields: ['module', 'main'],
  loader: { '.jsonc': 'text' },
  external: ['better-sqlite3'],
  logLevel: 'warning',
});
process.exitCode = attemptNode([bundle, ...process.argv.slice(2)], { stdio: 'inherit' }) ? 0 : 1;
