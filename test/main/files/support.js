import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readGridValues } from '../../../src-main/files/data';
import { readState } from '../../../src-main/store/results';
import { findRun } from '../../../src-main/store/rows';
import { requireTool } from '../../support/tools';

export const gridOf = (boundary, ...n) => ({ boundary, n, bounds: n.map(() => [0, 1]) });

export const read = (content, grid, column, field = 'u') => [
  ...readGridValues('data', Buffer.from(content), column, field, grid),
];

export const stateOf = (lab, id, frame) => readState(lab.store, findRun(lab.store, id).run, frame);

export const exportedText = async (lab, id, format) =>
  Buffer.from((await lab.api.exportFile([id], format)).bytes).toString();

export async function runDraft(lab, draft, options = {}) {
  const id = await lab.api.start(draft, options);
  await lab.scheduler.ended(id);
  return lab.api.study(id);
}

const works = (program, ...args) => spawnSync(program, args).status === 0;

/** Runs a script with NumPy and SciPy in a folder, and gives what it prints. */
export function python(context, folder, script) {
  const program = ['python3', '/usr/bin/python3'].find((name) => works(name, '-c', 'import scipy.io'));
  requireTool(context, 'Python with NumPy and SciPy', program);
  const imports = 'import json\nimport numpy as np\nimport scipy.io\n';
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
