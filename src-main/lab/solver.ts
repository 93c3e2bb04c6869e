import { type ChildProcess, fork } from 'node:child_process';
import { InputError } from '../../src-solver/input-error';
import type { Report } from './tasks/compute';
import type { Reply, TaskName, TaskOrder, TaskResult } from './tasks/list';
import type { CoreRequest } from './threads/cores';

/** A solver process ended in the middle of a task. */
export class SolverDied extends Error {}

interface Pending {
  resolve(result: unknown): void;
  reject(error: Error): void;
  onReport?(report: Report): void;
}

/** A process's place among the scheduler's cores. */
interface Seat {
  /** Its task is held back until then. */
  ready: Promise<void>;
  lend(request: CoreRequest): number;
}

const KEPT_STDERR = 2000;

/** The parent's handle on one solver process. */
export class Solver {
  alive = true;
  seat?: Seat;
  readonly exited: Promise<void>;
  private readonly child: ChildProcess;
  private pending?: Pending;
  private stderr = '';

  constructor(path: string) {
    this.child = fork(path, {
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      execArgv: [],
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    });
    this.child.stderr?.on('data', (text: Buffer) => (this.stderr = (this.stderr + String(text)).slice(-KEPT_STDERR)));
    this.child.on('message', (reply: Reply) => this.receive(reply));
    this.exited = new Promise((resolve) => {
      const end = (cause: string): void => {
        this.alive = false;
        const lastWords = /^.*error.*$/im.exec(this.stderr)?.[0];
        this.pending?.reject(new SolverDied(`The solver process ${cause}${lastWords ? `: ${lastWords.trim()}` : ''}.`));
        resolve();
      };
      this.child.on('close', (code, signal) => end(signal ? `was killed by ${signal}` : `exited with status ${code}`));
      this.child.on('error', (error) => this.child.pid === undefined && end(`could not start (${error.message})`));
    });
  }

  private receive(reply: Reply): void {
    if (!this.alive) return;
    if (reply.type === 'report') this.pending?.onReport?.(reply.report);
    else if (reply.type === 'cores') this.child.send({ threads: this.seat?.lend(reply.request) ?? 1 });
    else if (reply.type === 'result') this.pending?.resolve(reply.result);
    else
      this.pending?.reject(
        reply.problems ? new InputError(reply.problems) : Object.assign(new Error(reply.message), { code: reply.code }),
      );
  }

  ask<Name extends TaskName>(
    name: Name,
    order: TaskOrder<Name>,
    onReport?: Pending['onReport'],
  ): Promise<TaskResult<Name>> {
    return new Promise((resolve, reject) => {
      this.pending = { resolve: resolve as Pending['resolve'], reject, onReport };
      const send = (): void => void this.child.send({ name, order });
      if (this.seat) this.seat.ready.then(send).catch(reject);
      else send();
    });
  }

  kill(): void {
    this.alive = false;
    this.child.kill('SIGKILL');
  }
}
