import { Trials } from '../../src-solver/accuracy/trials';
import { verify } from '../../src-solver/accuracy/verify';
import { BACKENDS } from '../../src-solver/backends/list';
import { runErrand } from '../../src-main/lab/tasks/errands';
import { solve } from '../../src-main/lab/tasks/solve';
import { inputsOf, simulate } from './solve';

const ORDER = { backend: 'simd', data: {}, keepsFields: false, glimpses: false, checkpointSeconds: Infinity };
const ignore = async () => {};

const cells = ({ domain }) => domain.n.reduce((total, n) => total * n);
const costOf = ({ input, outcome }) => outcome.transforms * cells(input) * Math.log2(cells(input));

/** Runs a study with a tolerance in this process. `ratio` is the cost of it all over that of the reported run. */
export async function seek(study, order = {}, send = ignore) {
  const { outcome, found } = (await solve({ ...ORDER, input: inputsOf(study)[0], ...order }, send)).at(-1);
  const ratio = 1 + found.trials.reduce((sum, trial) => sum + costOf(trial), 0) / costOf({ ...found, outcome });
  return { ...outcome, ...found, doubts: [...found.doubts, ...outcome.doubts], ratio };
}

/** Runs a study of one run, and verifies it. */
export async function verified(study) {
  const run = simulate(inputsOf(study)[0]);
  const execute = async (errand) => (await runErrand(ORDER, errand, [ignore])).ending.outcome;
  const trials = new Trials(run.input, 'energy', BACKENDS.simd, execute);
  return { ...run, estimate: await verify(trials, run, run.frames.at(-1), BACKENDS.simd, {}), trials };
}
