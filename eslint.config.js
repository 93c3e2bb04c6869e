import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';
import { noImportCycle } from './scripts/no-import-cycle.mjs';

const forbidImports = (...patterns) => ({
  'no-restricted-imports': ['error', { patterns }],
  // That rule does not see import().
  'no-restricted-syntax': [
    'error',
    ...patterns.map(({ regex, message }) => ({
      selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2f')}/]`,
      message,
    })),
  ],
});
const platform = {
  regex: `^(node:.*|electron|better-sqlite3|${builtinModules.join('|')})$`,
  message: 'This layer runs without Node, Electron or SQL.',
};
const renderer = { regex: 'src-renderer/', message: 'Only the renderer imports the renderer.' };
const electron = { regex: '^electron$', message: 'Only the desktop host knows of Electron.' };
const nodeGlobals = ['process', 'Buffer'];

/** Each folder of src-main imports only those before it. */
const FOLDERS = ['api', 'store', 'figures', 'files', 'lab', 'cluster', 'server', 'desktop', 'cli'];
/** The window loads these too. */
const SHARED = ['api', 'figures'];

function rulesOf(folder) {
  const shared = SHARED.includes(folder);
  const order = shared ? SHARED : FOLDERS;
  const allowed = order.slice(0, order.indexOf(folder) + 1);
  const upward = {
    regex: `^(\\.\\./)+(src-main/)?(${FOLDERS.filter((other) => !allowed.includes(other)).join('|')})/`,
    message: `src-main/${folder} may import only ${allowed.join(', ')}.`,
  };
  return {
    ...forbidImports(renderer, upward, ...(shared ? [platform] : folder === 'desktop' ? [] : [electron])),
    ...(shared && { 'no-restricted-globals': ['error', ...nodeGlobals] }),
  };
}

export default defineConfig(
  { ignores: ['dist', 'release', '**/generated', 'test-results'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error' },
  },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['src-*/**/*.{ts,svelte}'],
    plugins: { local: { rules: { 'no-import-cycle': noImportCycle } } },
    rules: {
      'local/no-import-cycle': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src-solver/**'],
    rules: {
      ...forbidImports(platform, renderer, { regex: 'src-main/', message: 'The solver is pure mathematics.' }),
      'no-restricted-globals': ['error', ...nodeGlobals, 'window', 'document'],
    },
  },
  ...FOLDERS.map((folder) => ({ files: [`src-main/${folder}/**`], rules: rulesOf(folder) })),
  {
    files: ['src-renderer/**'],
    rules: forbidImports(platform, {
      regex: `src-main/(?!(${SHARED.join('|')})/)`,
      message: 'The renderer sees only the API and the figures.',
    }),
  },
);
