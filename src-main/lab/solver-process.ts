// The entry of a solver process: it does one task at a time for its parent, or, given a folder and a number, one
// task of a job array.
import nodeModule from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { InputError } from '../../src-solver/input-error';
import type { Report } from './tasks/compute';
import { type Reply, type Request, TASKS } from './tasks/list';

// V8 would run the kernel unoptimised at first, and a process's first runs would look slower than they are.
setFlagsFromString('--no-liftoff');

const send = (reply: Reply): Promise<void> =>
  new Promise((resolve) =>
    process.send?.(reply, undefined, undefined, (error) => (error ? process.exit() : resolve())),
  );

async function serve({ name, order }: Request): Promise<void> {
  const task = TASKS[name] as (order: unknown, send: (report: Report) => Promise<void>) => unknown;
  try {
    await send({ type: 'result', result: await task(order, (report) => send({ type: 'report', report })) });
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    await send({ type: 'error', message, code, problems: error instanceof InputError ? error.problems : undefined });
  }
}

const [directory, task] = process.argv.slice(2);
if (directory) void import('../cluster/task').then(({ runTask }) => runTask(directory, Number(task)));
else {
  process.on('message', (request: Request) => void serve(request));
  // Node saves compiled code at exit, which a process that ends by being killed never reaches.
  (nodeModule as { flushCompileCache?(): void }).flushCompileCache?.();
  process.on('disconnect', () => process.exit());
  // Ctrl-C and a hang-up reach the whole process group; the parent decides what they mean.
  for (const signal of ['SIGINT', 'SIGHUP']) process.on(signal, () => {});
}
