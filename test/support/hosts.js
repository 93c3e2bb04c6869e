// What the tests of the launcher, the server, the desktop app and the installed command share.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const KGLAB = fileURLToPath(new URL('../../bin/kglab.js', import.meta.url));

/** Smooth data, on which both methods have order 2. */
export function smallStudy(name, f = 'sin(u)') {
  return JSON.stringify({
    name,
    equation: { f },
    domain: { bounds: [[0, 1]], n: 32 },
    initial: { u: 'sin(pi*x)' },
    time: { end: 1, steps: [40, 80, 160] },
    methods: ['c_lie', 'ss68'],
  });
}

/** One run that ends at once, and one that would take days. */
export const ENDLESS_STUDY = JSON.stringify({
  name: 'Endless',
  equation: { f: 'sin(u)' },
  domain: { bounds: [[0, 1]], n: 4096 },
  initial: { u: 'sin(pi*x)' },
  time: { end: 1, steps: [10, 900_000_000] },
  reference: 'none',
});

/** Starts a program and gathers what it prints. */
export function start(program, args, options = {}) {
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'])
    child[stream].setEncoding('utf8').on('data', (text) => (output[stream] += text));
  const ended = once(child, 'close').then(([status, signal]) => ({ status, signal, ...output }));

  /** The first match in its standard output, once that is printed. */
  function printed(pattern) {
    return new Promise((resolve, reject) => {
      const look = () => pattern.test(output.stdout) && resolve(output.stdout.match(pattern)[0]);
      child.stdout.on('data', look);
      look();
      ended.then(({ stderr }) => reject(new Error(`It ended without printing ${pattern}:\n${stderr}`)), reject);
    });
  }
  return { child, ended, printed, url: () => printed(/http:\/\/\S+(?=\s)/) };
}

export function withoutDisplay(env = process.env) {
  return { ...env, DISPLAY: '', WAYLAND_DISPLAY: '' };
}

/** Zombies aside. */
export function livingProcesses() {
  return execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,pgid=,stat=,args='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.match(/^\s*(\d+)\s+(\d+)\s+(\d+)\s+[^Z\s]\S*\s+(.*)$/))
    .filter(Boolean)
    .map(([, pid, parent, group, command]) => ({ pid: +pid, parent: +parent, group: +group, command }));
}

export function descendantsOf(pid, all = livingProcesses()) {
  return all.filter(({ parent }) => parent === pid).flatMap((child) => [child, ...descendantsOf(child.pid, all)]);
}

export function solversOf(pid) {
  return descendantsOf(pid).filter(({ command }) => command.includes('solver.cjs'));
}

export function stillAlive(processes) {
  return livingProcesses().filter(({ pid }) => processes.some((known) => known.pid === pid));
}
