import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

test.each([
  ['src-main/store/rows.ts', "export * from '../files/limits';", /may import only api, store/],
  ['src-main/files/read/npy.ts', "export type { Pool } from '../../lab/pool';", /may import only/],
  ['src-main/lab/pool.ts', "void import('../cluster/script');", /may import only/],
  ['src-main/figures/method-style.ts', "export * from '../store/location';", /may import only api, figures/],
  ['src-main/figures/method-style.ts', "export * from 'node:fs';", /without Node/],
  ['src-renderer/main.ts', "export * from '../src-main/files/limits';", /only the API and the figures/],
  ['src-main/store/results.ts', "export type { Claim } from './claims';", /leads back here/],
  ['src-solver/input-error.ts', "import './study/plan';", /leads back here/],
])(
  'the linter refuses in %s: %s',
  async (filePath, text, expected) => {
    const [{ messages }] = await eslint.lintText(text, { filePath });
    expect(messages.map(({ message }) => message).join('\n')).toMatch(expected);
  },
  60_000,
);
