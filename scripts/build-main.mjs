// Bundles the programs that run on Node or in Electron's main process.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

await build({
  absWorkingDir: fileURLToPath(new URL('..', import.meta.url)),
  entryPoints: {
    cli: 'src-main/cli/main.ts',
    solver: 'src-main/lab/solver-process.ts',
  },
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node18',
  external: ['electron', 'better-sqlite3'],
  logLevel: 'warning',
});
