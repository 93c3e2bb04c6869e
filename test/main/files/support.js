import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dataReader } from '../../../src-main/files/data';
import { openDataSources } from '../../../src-main/lab/data-sources';
import { readState } from '../../../src-main/store/results';
import { findRun } from '../../../src-main/store/rows';
import { coordinates } from '../../../src-solver/spectral/grid';
import { requireTool } from '../../support/tools';

export const gridOf = (boundary, ...n) => ({ boundary, n, bounds: n.map(() => [0, 1]) });

export const reading = (content, grid, wish = {}) =>
  dataReader(
    'data',
    Buffer.from(content),
  )({ field: 'u', part: null, others: [], interpolate: false, taken: [], grid, ...wish });

export const read = (content, grid, column, field = 'u') => [...reading(content, grid, { column, field }).values];

export const stateOf = (lab, id, frame) => readState(lab.store, findRun(lab.store, id).run, frame);

export const exportedText = async (lab, id, format) =>
  Buffer.from((await lab.api.exportFile([id], format)).bytes).toString();

export async function runDraft(lab, draft, options = {}) {
  const id = await lab.api.start(draft, options);
  await lab.scheduler.ended(id);
  return lab.api.study(id);
}

const works = (program, ...args) => spawnSync(program, args).status === 0;

/** Runs a script with NumPy, SciPy and any other modules in a folder, and gives what it prints. */
export function python(context, folder, script, modules = []) {
  const imports = `import json, ${['scipy.io', ...modules]}\nimport numpy as np\n`;
  const program = ['python3', '/usr/bin/python3'].find((name) => works(name, '-c', imports));
  requireTool(context, `Python with ${['NumPy', 'SciPy', ...modules].join(', ')}`, program);
  return execFileSync(program, ['-c', imports + script], { cwd: folder, encoding: 'utf8' });
}

/** Runs a script with Octave in a folder, and gives what it prints. */
export function octave(context, folder, script) {
  requireTool(context, 'Octave', works('octave-cli', '--version'));
  return execFileSync('octave-cli', ['--norc', '--no-history', '--eval', script], { cwd: folder, encoding: 'utf8' });
}

/** Typesets a document, and gives the log from its first fault, or else its last line. */
export function pdflatex(context, folder, source) {
  requireTool(context, 'pdflatex with pgfplots', works('kpsewhich', 'pgfplots.sty', 'booktabs.sty'));
  writeFileSync(join(folder, 'paper.tex'), source);
  spawnSync('pdflatex', ['-interaction=nonstopmode', '-halt-on-error', '-no-shell-escape', 'paper.tex'], {
    cwd: folder,
  });
  const log = readFileSync(join(folder, 'paper.log'), 'latin1');
  return /^(!|Missing character|Overfull \\hbox|Output written)[^]*/m.exec(log)?.[0] ?? log;
}

/** What a study gets from one file for the fields in `entries`: their values by name, its warnings and its readings. */
export async function loaded(content, grid, entries = { u: {} }, isComplex = false) {
  const sources = await openDataSources(null, { data: Buffer.from(content) });
  const fields = Object.entries(entries).flatMap(([name, entry]) =>
    (isComplex ? ['re', 'im'] : [null]).map((part) => {
      const [column, others] = [
        part ? `${name}_${part}` : name,
        Object.keys(entries).filter((other) => other !== name),
      ];
      return [
        column,
        [...sources.values[sources.load({ file: 'data', ...entry }, column, grid, { name, part, others })]],
      ];
    }),
  );
  return { ...Object.fromEntries(fields), warnings: sources.warnings, readings: sources.readings };
}

/** A function's values on a grid. */
export const sampled = (grid, valueAt) =>
  coordinates(grid)
    .reduce((points, axis) => points.flatMap((point) => [...axis].map((x) => [...point, x])), [[]])
    .map((point) => valueAt(...point));

export const distance = (a, b) =>
  a.length === b.length ? a.reduce((most, value, index) => Math.max(most, Math.abs(value - b[index])), 0) : Infinity;
