// Bundles the programs that run on Node or in Electron.
import { copyFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from './project.mjs';

await build({
  absWorkingDir: root,
  entryPoints: {
    launcher: 'src-main/desktop/launcher.ts',
    cli: 'src-main/cli/main.ts',
    solver: 'src-main/lab/solver-process.ts',
    desktop: 'src-main/desktop/main.ts',
    preload: 'src-main/desktop/preload.ts',
  },
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node18',
  // jsonc-parser's CommonJS entry hides its imports from bundlers.
  mainFields: ['module', 'main'],
  loader: { '.jsonc': 'text' },
  external: ['electron', 'better-sqlite3'],
  logLevel: 'warning',
});
await copyFile(join(root, 'assets/icons/icon.png'), join(root, 'dist/icon.png'));
