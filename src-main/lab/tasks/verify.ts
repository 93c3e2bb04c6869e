import { Trials } from '../../../src-solver/accuracy/trials';
import { verify as estimate } from '../../../src-solver/accuracy/verify';
import { BACKENDS } from '../../../src-solver/backends/list';
import type { Doubt, Estimate } from '../../../src-solver/run/findings';
import { dataHashes } from '../../../src-solver/run/initial-data';
import { dataValues } from '../../store/attachments';
import { savedEnding } from '../../store/estimates';
import { frameTimesOf, inputOf, readState } from '../../store/results';
import { findRun, settingsOf } from '../../store/rows';
import type { Store } from '../../store/store';
import { type Host, runErrand } from './errands';

/** A run that kept no fields is computed again. */
export function verify(store: Store, id: string, ...host: Host): Promise<Estimate | Doubt> {
  const { run, study } = findRun(store, id);
  const input = inputOf(run);
  const [backend, data] = [BACKENDS[study.backend], dataValues(store, dataHashes(input))];
  const order = { backend: study.backend, data, keepsFields: false, glimpses: false, checkpointSeconds: Infinity };
  const trials = new Trials(
    input,
    settingsOf(study).norm,
    backend,
    async (errand) => (await runErrand(order, errand, host)).ending.outcome,
  );
  const state = frameTimesOf(store, run).length > 0 ? readState(store, run) : null;
  return estimate(trials, savedEnding(store, run), state, backend, data);
}
