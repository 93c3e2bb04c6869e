import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'jsonc-parser';
import { METHODS } from '../../../src-solver/methods/list';
import { runStudy } from '../command.js';
import { atLeast, duration, figure, heading, paragraph, table } from '../report.js';

const TOLERANCE = 1e-6;
const LADDER = Array.from({ length: 29 }, (_, rung) => Math.round(6 * Math.SQRT2 ** rung));

const reaches = (run) => run.error !== null && run.error.energy <= TOLERANCE;

export async function precision(folder) {
  heading('Time to an error of 1e-6 on the rough problem');
  paragraph(
    `The problem of \`paper-rough\`, in the energy norm. The steps rise from ${LADDER[0]} by factors of √2 until ` +
      `the error is below 1e-6, or up to ${LADDER.at(-1)}.`,
  );
  const paper = parse(readFileSync('assets/examples/paper-rough.jsonc', 'utf8'));
  // The reference is computed once, and then found in the database.
  const options = { database: join(folder, 'ladder.db'), jobs: 1, fresh: false };
  const last = new Map();
  for (const steps of LADDER) {
    const methods = METHODS.map(({ id }) => id).filter((id) => !last.has(id) || !reaches(last.get(id)));
    if (methods.length === 0) break;
    const study = { ...paper, methods, time: { ...paper.time, steps }, reference: { method: 'bm02', steps: 20_000 } };
    for (const run of (await runStudy(folder, study, options)).result.runs) last.set(run.method, run);
  }
  const runs = [...last.values()].sort((a, b) => reaches(b) - reaches(a) || a.seconds - b.seconds);
  const rows = runs.map((run) => {
    const more = reaches(run) ? '' : '> ';
    const error = run.error ? run.error.energy.toExponential(1) : run.status;
    const ratio = figure(run.seconds / last.get('c_lie').seconds);
    return [`\`${run.method}\``, run.steps, error, more + duration(run.seconds), more + ratio];
  });
  table(['method', 'steps', 'error', 'time', '× `c_lie`'], rows);
  paragraph(
    `Speed-up of \`c_lie4\` over \`c_lie\`: ${atLeast(last.get('c_lie').seconds / last.get('c_lie4').seconds, 8)}.`,
  );
}
