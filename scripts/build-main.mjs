// Bundles the programs that run on Node or in Electron.
import { copyFile, readdir, readFile, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { root } from './project.mjs';

/** Each is a bundle of its own, which only a program that imports it has to read. */
const LARGE_LIBRARIES = ['h5wasm'];

const setAside = {
  name: 'large-libraries',
  setup: ({ onResolve }) =>
    onResolve({ filter: new RegExp(`^(${LARGE_LIBRARIES.join('|')})$`) }, ({ path, kind }) =>
      kind === 'entry-point' ? undefined : { path: `./${path}.cjs`, external: true },
    ),
};

/** So is the press, with the libraries that make PDFs and paint movies. It reads these files from beside it. */
const pressAside = {
  name: 'press',
  setup({ onResolve }) {
    onResolve({ filter: /^\.\/press$/ }, () => ({ path: './press.cjs', external: true }));
    // On Node, unicode-properties would look for its table in its own folder; its other build has it inside.
    onResolve({ filter: /^#binary-trie$/ }, ({ resolveDir }) => ({ path: join(resolveDir, 'binaryTrie.browser.js') }));
  },
};
const PRESS_ASSETS = [
  'node_modules/dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf',
  'node_modules/@resvg/resvg-wasm/index_bg.wasm',
];

const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: {
    launcher: 'src-main/desktop/launcher.ts',
    cli: 'src-main/cli/main.ts',
    solver: 'src-main/lab/solver-process.ts',
    'solver-thread': 'src-main/lab/threads/helper-thread.ts',
    'cluster-task': 'src-main/cluster/task.ts',
    press: 'src-main/files/write/press.ts',
    desktop: 'src-main/desktop/main.ts',
    preload: 'src-main/desktop/preload.ts',
    ...Object.fromEntries(LARGE_LIBRARIES.map((name) => [name, name])),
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
  plugins: [setAside, pressAside],
  // Electron's import() cannot read from the app's archive.
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': '__filename' },
  // Less to read at each start; the names stay, for stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 500,
  metafile: true,
  logLevel: 'warning',
});
await copyFile(join(root, 'assets/icons/icon.png'), join(root, 'dist/icon.png'));
for (const path of PRESS_ASSETS) await copyFile(join(root, path), join(root, 'dist', basename(path)));

async function noticeOf(directory) {
  const { name, version, license } = JSON.parse(await readFile(join(root, directory, 'package.json'), 'utf8'));
  const file = (await readdir(join(root, directory))).find((entry) => /^licen[cs]e/i.test(entry));
  return `## ${name} ${version} (${license})\n\n${file ? await readFile(join(root, directory, file), 'utf8') : ''}`;
}

// The bundled libraries' licences ask that their notices go wherever their code does.
const bundled = new Set(
  [...Object.keys(metafile.inputs), ...PRESS_ASSETS].flatMap(
    (path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [],
  ),
);
const notices = await Promise.all([...bundled].sort().map(noticeOf));
await writeFile(join(root, 'dist/licenses.md'), ['# Bundled libraries\n', ...notices].join('\n'));
