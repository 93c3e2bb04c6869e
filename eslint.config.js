import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

const forbidImports = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
const platform = {
  regex: `^(node:.*|electron|better-sqlite3|${builtinModules.join('|')})$`,
  message: 'This layer runs without Node, Electron or SQL.',
};
const renderer = { regex: 'src-renderer/', message: 'Only the renderer imports the renderer.' };
const hosts = {
  regex: '^(electron$|\\.\\./(desktop|server|cli)/)',
  message: 'The service knows nothing of its hosts.',
};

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
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src-solver/**'],
    rules: {
      ...forbidImports(platform, renderer, { regex: 'src-main/', message: 'The solver is pure mathematics.' }),
      'no-restricted-globals': ['error', 'process', 'Buffer', 'window', 'document'],
    },
  },
  { files: ['src-main/**'], rules: forbidImports(renderer) },
  { files: ['src-main/{api,lab,store,files,cluster}/**'], rules: forbidImports(renderer, hosts) },
  {
    files: ['src-renderer/**'],
    rules: forbidImports(platform, { regex: 'src-main/(?!api/)', message: 'The renderer sees only the API.' }),
  },
);
