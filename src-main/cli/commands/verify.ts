import { InputError } from '../../../src-solver/input-error';
import { find } from '../../store/rows';
import { runDetail } from '../../store/run-records';
import type { Store } from '../../store/store';
import { runsAtPositions } from '../../store/study-runs';
import { tell } from '../output';
import { showVerification } from '../progress-bar';
import { type CommonOptions, withLab } from '../session';
import { printRun } from './library';

/** A study of one run stands for that run. */
function runIdOf(store: Store, id: string): string {
  const { kind, study } = find(store, id);
  if (kind === 'run') return id;
  const [only] = study.run_count === 1 ? runsAtPositions(store, study.seq, [0]) : [];
  if (only) return only.id;
  throw new InputError(`${id} is a study. Give the id of one of its runs, which "kglab show ${id}" lists.`);
}

export const verify = (given: string, options: CommonOptions): Promise<void> =>
  withLab(options, async (lab, onInterrupt) => {
    const id = runIdOf(lab.store, given);
    onInterrupt(() => tell('Interrupted. The run is as it was.'));
    const hideProgress = await showVerification(lab);
    await lab.api.verify(id).finally(hideProgress);
    return printRun(runDetail(lab.store, id), options);
  });
