import { InputError } from '../../src-solver/input-error';
import type { LabEvent } from '../api/api';
import { addDoubts, setEstimate } from '../store/estimates';
import { findRun } from '../store/rows';
import type { Store } from '../store/store';
import type { Pool } from './pool';
import type { Solver } from './solver';

interface Verification {
  ended: Promise<boolean>;
  solver?: Solver;
  isCancelled?: true;
}

/** Verifies runs one at a time, each in a solver process of its own, beside whatever studies are running. */
export class Verifier {
  private readonly underWay = new Map<string, Verification>();
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly store: Store,
    private readonly pool: Pool,
    private readonly emit: (event: LabEvent) => void,
  ) {}

  get runIds(): string[] {
    return [...this.underWay.keys()];
  }

  /** Saves the estimate, or a doubt that says why there is none. It tells whether it got to the end uncancelled. */
  verify(id: string): Promise<boolean> {
    const { run } = findRun(this.store, id);
    if (run.status === 'diverged') {
      throw new InputError(
        `Run ${id} diverged, so it has no error to estimate. With error.tolerance, its study tells a blow-up from a step that is too long.`,
      );
    }
    if (run.status !== 'done') throw new InputError(`Run ${id} is ${run.status}. Only a finished run can be verified.`);
    const known = this.underWay.get(id);
    if (known) return known.ended;

    const verification: Verification = {
      ended: this.last
        .then(() => this.carryOut(id, verification))
        .finally(() => !verification.isCancelled && this.forget(id)),
    };
    this.underWay.set(id, verification);
    this.last = verification.ended.catch(() => {});
    this.emit({ type: 'verifying', runId: id, fraction: 0 });
    return verification.ended;
  }

  cancel(id: string): void {
    const verification = this.underWay.get(id);
    if (!verification) return;
    verification.isCancelled = true;
    verification.solver?.kill();
    this.forget(id);
  }

  private forget(id: string): void {
    this.underWay.delete(id);
    this.emit({ type: 'verifying', runId: id, fraction: null });
  }

  private async carryOut(id: string, verification: Verification): Promise<boolean> {
    const { store, emit } = this;
    if (verification.isCancelled) return false;
    const solver = (verification.solver = this.pool.take());
    const found = await solver
      .ask('verify', { database: store.path, order: id }, ({ fraction }) =>
        emit({ type: 'verifying', runId: id, fraction }),
      )
      .catch((error: Error) => error);
    // Its memory has grown to that of the finest grid, and never shrinks.
    solver.kill();
    if (verification.isCancelled) return false;
    if (found instanceof Error) throw found;
    const { run, study } = findRun(store, id);
    store.write(() => {
      setEstimate(store, run.seq, 'kind' in found ? null : found);
      if ('kind' in found) addDoubts(store, run.result as number, [found]);
    });
    emit({ type: 'changed', studyId: study.id });
    return true;
  }
}
