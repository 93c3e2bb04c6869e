// One process stands in for another: the launcher for a newer Node, the command line for Electron, and back.
import { spawn, type ChildProcess, type IOType } from 'node:child_process';
import { constants } from 'node:os';

const RELAYED = 'KGLAB_RELAYED';
export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export interface Relay {
  child: ChildProcess;
  /** The exit status as a shell reports it. Rejects if the program cannot be started. */
  status: Promise<number>;
}

/** Starts a program on this one's terminal, and passes it the signals that ask to stop. */
export function relay(program: string, args: string[], env: NodeJS.ProcessEnv, stderr: IOType = 'inherit'): Relay {
  const child = spawn(program, args, { env: { ...env, [RELAYED]: '1' }, stdio: ['inherit', 'inherit', stderr, 'ipc'] });
  // Windows tells every process of a console about Ctrl-C, and its kill() leaves no time to clean up.
  const forward = (signal: NodeJS.Signals): boolean => process.platform !== 'win32' && child.kill(signal);
  for (const signal of STOP_SIGNALS) process.on(signal, forward);

  const status = new Promise<number>((resolve, reject) => {
    child.on('error', reject);
    child.on('exit', (code, signal) => resolve(signal ? 128 + constants.signals[signal] : (code ?? 1)));
  }).finally(() => {
    for (const signal of STOP_SIGNALS) process.off(signal, forward);
  });
  return { child, status };
}

/** In a relayed program: if the process that stands in for it is killed outright, so is this one. */
export function followRelay(): void {
  if (!process.env[RELAYED]) return;
  delete process.env[RELAYED];
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  process.channel?.unref();
}
