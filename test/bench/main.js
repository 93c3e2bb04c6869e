// Prints the benchmarks as Markdown. A missed target is reported; only a wrong answer or a crash is a failure.
import '../../src-main/lab/optimise';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { hasFusedMultiplyAdd, vectorBits } from '../../src-solver/backends/simd/kernel';
import { paragraph, tally } from './report.js';
import { accuracy } from './sections/accuracy.js';
import { answers } from './sections/answers.js';
import { functions } from './sections/functions.js';
import { library } from './sections/library.js';
import { memory } from './sections/memory.js';
import { peers } from './sections/peers.js';
import { precision } from './sections/precision.js';
import { problems } from './sections/problems.js';
import { checks, samples } from './sections/recording.js';
import { regularity } from './sections/regularity.js';
import { formulas, methods, scaling, sizes } from './sections/steps.js';
import { jobs, startup } from './sections/studies.js';
import { check, curve, map } from './sections/study-page.js';
import { sweeps } from './sections/sweeps.js';
import { threads, whole } from './sections/threads.js';
import { tolerance } from './sections/tolerance.js';

const SECTIONS = {
  peers,
  threads,
  whole,
  answers,
  formulas,
  functions,
  methods,
  problems,
  checks,
  samples,
  sizes,
  scaling,
  accuracy,
  tolerance,
  memory,
  jobs,
  startup,
  precision,
  regularity,
  sweeps,
  library,
  check,
  curve,
  map,
};

const BUSY = '**The machine was busy.** That slows the peers and whole commands, which are measured in elapsed time.';

function describeMachine() {
  const hardware = `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  const node = `Node ${process.versions.node} ${hasFusedMultiplyAdd() ? 'with' : 'without'} fused multiply-add, on ${vectorBits()} bits`;
  return `${hardware}; ${process.platform} ${process.arch}; ${node}; load average ${loadavg()[0].toFixed(1)} at the start.`;
}

async function main(named) {
  const unknown = named.find((name) => !Object.hasOwn(SECTIONS, name));
  if (unknown !== undefined) {
    throw new Error(`There is no section "${unknown}"; the sections are ${Object.keys(SECTIONS).join(', ')}.`);
  }
  paragraph(describeMachine());
  if (loadavg()[0] > availableParallelism() / 2) paragraph(BUSY);
  for (const name of named.length > 0 ? named : Object.keys(SECTIONS)) {
    const folder = mkdtempSync(join(tmpdir(), 'kglab-bench-'));
    try {
      await SECTIONS[name](folder);
    } catch (error) {
      paragraph(`**The section \`${name}\` failed:** ${error.message}`);
      process.exitCode = 1;
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
  paragraph(`Targets met: ${tally.met}. Missed: ${tally.missed}. Not measured: ${tally.unmeasured}.`);
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exitCode = 2;
});
