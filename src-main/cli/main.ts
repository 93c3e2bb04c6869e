// The entry of the command line: it turns every ending into a message and an exit status.
import { pool } from './head-start';
import { setFlagsFromString } from 'node:v8';
import { CommanderError } from 'commander';
import { InputError } from '../../src-solver/input-error';
import { EXIT } from './exit';
import { tell } from './output';
import { createProgram } from './program';

function statusOf(error: Error): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  tell(process.env.KGLAB_DEBUG ? String(error.stack) : error.message);
  return error instanceof InputError ? EXIT.badInput : EXIT.failure;
}

// V8 would grow its heaps by a hundred megabytes over a long sweep, though almost nothing in them survives.
setFlagsFromString('--semi-space-growth-factor=1 --heap-growing-percent=20');

// A reader that has had enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? EXIT.done : statusOf(error)),
);
process.stderr.on('error', () => {});

createProgram()
  .parseAsync(process.argv, { from: 'node' })
  .catch((error: Error) => (process.exitCode = statusOf(error)))
  .finally(() => pool.close());
