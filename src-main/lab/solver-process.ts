// The entry of a solver process: it does one task at a time for its parent.
import './optimise';
import nodeModule from 'node:module';
import { InputError } from '../../src-solver/input-error';
import type { Report } from './tasks/compute';
import { type Reply, type Request, TASKS } from './tasks/list';
import type { Lender } from './threads/borrower';

const send = (reply: Reply): Promise<void> =>
  new Promise((resolve) =>
    process.send?.(reply, undefined, undefined, (error) => (error ? process.exit() : resolve())),
  );

/** Those who wait to hear of cores. The parent answers in order. */
const borrowers: ((threads: number) => void)[] = [];

const lender: Lender = (request) =>
  new Promise((resolve) => {
    borrowers.push(resolve);
    void send({ type: 'cores', request });
  });

async function serve(request: Request): Promise<void> {
  if ('threads' in request) return borrowers.shift()?.(request.threads);
  const { name, order } = request;
  const task = TASKS[name] as (order: unknown, send: (report: Report) => Promise<void>, lender: Lender) => unknown;
  try {
    await send({ type: 'result', result: await task(order, (report) => send({ type: 'report', report }), lender) });
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    await send({ type: 'error', message, code, problems: error instanceof InputError ? error.problems : undefined });
  }
}

// The job scripts of version 0.1 start this file without a parent, and must not seem to succeed.
if (!process.send) throw new Error('KG Lab was updated after this job was submitted. Submit the study again.');

process.on('message', (request: Request) => void serve(request));
// Node saves compiled code at exit, which a process that ends by being killed never reaches.
(nodeModule as { flushCompileCache?(): void }).flushCompileCache?.();
process.on('disconnect', () => process.exit());
// Ctrl-C and a hang-up reach the whole process group; the parent decides what they mean.
for (const signal of ['SIGINT', 'SIGHUP']) process.on(signal, () => {});
