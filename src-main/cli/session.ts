import { join } from 'node:path';
import { type Lab, type LabOptions, openLab } from '../lab/lab';
import { explainFault } from '../store/faults';
import { EXIT } from './exit';
import { json, lines, print } from './output';

/** What every command takes. */
export interface CommonOptions {
  db?: string;
  json?: boolean;
}

/** The folder of the bundles. */
export const DIST = __dirname;

export const SOLVER_PATH = join(DIST, 'solver.cjs');

/** Opens the service for one command, and closes it afterwards or on Ctrl-C, when `onInterrupt` has the last word. */
export async function withLab<T>(
  { db }: CommonOptions,
  use: (lab: Lab, onInterrupt: (farewell: () => Promise<void> | void) => void) => Promise<T> | T,
  options: Partial<LabOptions> = {},
): Promise<T> {
  const lab = openLab({ solverPath: SOLVER_PATH, database: db, glimpses: false, ...options });
  let farewell = (): Promise<void> | void => {};
  let leaving: Promise<never> | undefined;
  async function leave(): Promise<never> {
    await lab.close();
    await farewell();
    process.exit(EXIT.interrupted);
  }
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => void (leaving ??= leave()));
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
