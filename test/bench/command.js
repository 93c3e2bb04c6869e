import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const WATCH_MILLISECONDS = 50;

export const CAN_WATCH_MEMORY = process.platform === 'linux';

/** A file about a process, or nothing if the process has ended. */
function readProc(path) {
  try {
    return readFileSync(`/proc/${path}`, 'utf8');
  } catch {
    return '';
  }
}

/** The most memory that a process has had resident so far. */
const peakBytes = (pid) => 1024 * Number(/VmHWM:\s*(\d+)/.exec(readProc(`${pid}/status`))?.[1] ?? 0);

/** Runs Node to its end. Gives the elapsed seconds, what it printed, and if asked its own and its children's peaks. */
export async function runNode(folder, args, watchMemory = false) {
  const paths = ['out', 'err'].map((name) => join(folder, name));
  const files = paths.map((path) => openSync(path, 'w'));
  const began = performance.now();
  const child = spawn(process.execPath, args, { stdio: ['ignore', ...files] });
  const peak = { parent: 0, solver: 0 };
  function watch() {
    const solvers = readProc(`${child.pid}/task/${child.pid}/children`).split(' ').filter(Boolean);
    peak.parent = Math.max(peak.parent, peakBytes(child.pid));
    peak.solver = Math.max(peak.solver, ...solvers.map(peakBytes));
  }
  const timer = watchMemory ? setInterval(watch, WATCH_MILLISECONDS) : undefined;
  const [status] = await once(child, 'exit');
  const seconds = (performance.now() - began) / 1000;
  clearInterval(timer);
  files.forEach((file) => closeSync(file));
  const [output, errors] = paths.map((path) => readFileSync(path, 'utf8'));
  if (status !== 0) throw new Error(`node ${args.join(' ')} ended with status ${status}: ${errors}`);
  return { seconds, output, peak: CAN_WATCH_MEMORY ? peak : undefined };
}

/** `kglab run` on a study or the name of an example, by default with a new database. */
export async function runStudy(folder, study, settings = {}) {
  const { jobs, watchMemory, fresh = true, database = join(folder, `${randomUUID()}.db`) } = settings;
  const path = join(folder, 'study.json');
  if (typeof study !== 'string') writeFileSync(path, JSON.stringify(study));
  const options = [
    '--json',
    '--db',
    database,
    ...(fresh ? ['--fresh'] : []),
    ...(jobs ? ['--jobs', String(jobs)] : []),
  ];
  const args = [resolve('bin/kglab.js'), 'run', typeof study === 'string' ? study : path, ...options];
  const { output, ...measured } = await runNode(folder, args, watchMemory);
  return { ...measured, database, result: JSON.parse(output) };
}

/** A study of `count` different runs that take no time to step. */
export const tinyRuns = (count) => ({
  name: `${count} tiny runs`,
  parameters: { a: 1 },
  equation: { f: 'sin(u)' },
  domain: { bounds: [[0, 1]], n: 16 },
  initial: { u: 'sin(pi*x)/a' },
  time: { end: 1, steps: 10 },
  ...(count > 1 && { sweep: { 'parameters.a': { from: 1, to: count } } }),
});
