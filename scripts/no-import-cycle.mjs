// An ESLint rule. That of eslint-plugin-import-x passes over imports of types, which tie files together as much.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const SOURCE = /\.(ts|svelte)$/;

/** The project's files that a text imports, with the place of each import. */
const importsIn = (file, text) =>
  ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    if (!fileName.startsWith('.')) return [];
    const stem = resolve(dirname(file), fileName);
    const target = [`${stem}.ts`, `${stem}/index.ts`, stem].find((path) => SOURCE.test(path) && existsSync(path));
    return target ? [{ target, pos }] : [];
  });

const known = new Map();

function importsOf(file) {
  const text = readFileSync(file, 'utf8');
  if (known.get(file)?.text !== text) known.set(file, { text, imports: importsIn(file, text) });
  return known.get(file).imports;
}

function chainTo(goal, file, seen) {
  if (file === goal) return [file];
  if (seen.has(file)) return null;
  seen.add(file);
  for (const { target } of importsOf(file)) {
    const chain = chainTo(goal, target, seen);
    if (chain) return [file, ...chain];
  }
  return null;
}

export const noImportCycle = {
  meta: { type: 'problem', messages: { cycle: 'This import leads back here: {{chain}}.' } },
  create: (context) => ({
    Program() {
      const { filename, sourceCode, cwd } = context;
      const seen = new Set();
      for (const { target, pos } of importsIn(filename, sourceCode.text)) {
        const chain = chainTo(filename, target, seen)?.map((file) => relative(cwd, file));
        if (chain)
          context.report({
            loc: sourceCode.getLocFromIndex(pos),
            messageId: 'cycle',
            data: { chain: chain.join(' → ') },
          });
      }
    },
  }),
};
