import { isatty } from 'node:tty';
import { type Lab, type LabOptions, openLab } from '../lab/lab';
import { explainFault } from '../store/faults';
import { EXIT } from './exit';
import { pool, SOLVER_PATH } from './head-start';
import { json, lines, print } from './output';

/** What every command takes. */
export interface CommonOptions {
  db?: string;
  json?: boolean;
}

/** Node undoes nohup, so a hang-up counts only for a command that writes to a terminal, which under nohup it does not. */
const heedsHangUp = isatty(1) || isatty(2);

/** Opens the service for one command, and closes it afterwards or on Ctrl-C, when `onInterrupt` has the last word. */
export async function withLab<T>(
  { db }: CommonOptions,
  use: (lab: Lab, onInterrupt: (farewell: () => Promise<void> | void) => void) => Promise<T> | T,
  options: Partial<LabOptions> = {},
): Promise<T> {
  const lab = openLab({ solverPath: SOLVER_PATH, pool, database: db, glimpses: false, ...options });
  let farewell = (): Promise<void> | void => {};
  let leaving: Promise<never> | undefined;
  async function leave(): Promise<never> {
    await lab.close();
    await farewell();
    process.exit(EXIT.interrupted);
  }
  const interrupt = (): void => void (leaving ??= leave());
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  process.on('SIGHUP', () => heedsHangUp && interrupt());
  try {
    return await use(lab, (action) => (farewell = action));
  } catch (error) {
    throw explainFault(error, lab.store.path);
  } finally {
    // What an interruption breaks in the command is no error of its own.
    await (leaving ?? lab.close());
  }
}

/** Prints a result as JSON, or for people. */
export const answer = (options: CommonOptions, value: object, text: () => Iterable<string>): Promise<void> =>
  print(options.json ? json(value) : lines(text()));
