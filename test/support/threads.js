// Tells from /proc, on Linux, which threads of the solver processes work.
import { readdirSync, readFileSync } from 'node:fs';

/** One run on 512² points by default, which is large enough for two threads. */
export const largeStudy = (steps, n = 512) => ({
  name: 'Large',
  equation: { f: 'sin(u)' },
  domain: {
    bounds: [
      [0, '2*pi'],
      [0, '2*pi'],
    ],
    boundary: 'periodic',
    n,
  },
  initial: { u: 'sin(x)*cos(2*y)' },
  time: { end: steps / 100, steps },
  methods: ['c_lie'],
  reference: 'none',
  output: { frames: 2 },
});

/** The hundredths of a second that each thread has computed for. */
export function ticksByThread(processes) {
  const ticks = (pid, id) => Number(readFileSync(`/proc/${pid}/task/${id}/stat`, 'utf8').split(') ')[1].split(' ')[11]);
  return new Map(processes.flatMap(({ pid }) => readdirSync(`/proc/${pid}/task`).map((id) => [id, ticks(pid, id)])));
}

/** Those that have computed for over a second, which the engine's compiler threads never do. */
export const steppingThreads = (processes) =>
  [...ticksByThread(processes).values()].filter((ticks) => ticks > 100).length;
