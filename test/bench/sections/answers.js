import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { METHODS } from '../../../src-solver/methods/list';
import { breatherProblem, errorOf, roughProblem, solve } from '../circles.js';
import { buildFftw, findScipy, runPeer } from '../peers.js';
import { duration, figure, heading, table } from '../report.js';

const TOLERANCES = [1e-4, 1e-6, 1e-8];
const LADDER = Array.from({ length: 39 }, (_, rung) => Math.round(4 * Math.SQRT2 ** rung));
const MOST_PEER_STEPS = 1e6;
const DOP853 = { seconds: 60, tries: 5, leastTolerance: 3e-14 };

/** For each tolerance, the first rung that reaches it. A method is given up once it is slower than those to beat. */
function climb(problem, method, toBeat = []) {
  const reached = TOLERANCES.map(() => undefined);
  for (const steps of LADDER) {
    const { state, seconds: once } = solve(problem, method, steps);
    const error = errorOf(problem, state);
    const news = [...TOLERANCES.keys()].filter((i) => !reached[i] && error <= TOLERANCES[i]);
    const repeats = news.length > 0 && once < 0.2 ? 4 : 0;
    const seconds = Math.min(once, ...Array.from({ length: repeats }, () => solve(problem, method, steps).seconds));
    for (const i of news) reached[i] = { method, steps, seconds };
    if (reached.every((found, i) => found || (seconds > 0.02 && seconds > toBeat[i]?.seconds))) break;
  }
  return reached;
}

function quickest(problem, corrected) {
  const best = [...corrected];
  // The higher orders first, since they set the times to beat.
  for (const { id } of METHODS.filter(({ id }) => id !== 'c_lie').sort((a, b) => b.order - a.order)) {
    climb(problem, id, best).forEach((found, i) => {
      if (found && !(best[i]?.seconds <= found.seconds)) best[i] = found;
    });
  }
  return best;
}

/** Runs a peer on w = u/scale, for which w_tt = w_xx + (a/scale)·sin w. Its error is measured as ours is. */
function askPeer(folder, problem, peer, args) {
  const { grid, end, a, scale, start } = problem;
  const [path, ANSWER] = ['problem', 'answer'].map((name) => join(folder, name));
  const [[[left, right]], [n]] = [grid.bounds, grid.n];
  writeFileSync(
    path,
    Float64Array.from([
      right - left,
      end,
      a / scale,
      ...start.flatMap((values) => [...values].map((value) => value / scale)),
    ]),
  );
  const result = runPeer(peer, [...args, path], { ANSWER });
  if (result.seconds === null) return null;
  const final = new Float64Array(new Uint8Array(readFileSync(ANSWER)).buffer).map((value) => value * scale);
  return { ...result, error: errorOf(problem, [final.subarray(0, n), final.subarray(n)]) };
}

/** The peers need the steps that our `c_lie` needs. Millions are not run, but scaled from the last run's pace. */
function correctedLieTimes(folder, problem, peer, corrected) {
  let pace;
  return corrected.map((found, i) => {
    if (!peer || !found) return undefined;
    if (pace && found.steps > MOST_PEER_STEPS) return { seconds: pace * found.steps, more: '≈ ' };
    const { secondsPerStep, error } = askPeer(folder, problem, peer, ['periodic', 1, problem.grid.n[0], found.steps]);
    if (!(error <= 1.1 * TOLERANCES[i])) throw new Error(`A peer has the error ${error}, above ${TOLERANCES[i]}.`);
    pace = secondsPerStep;
    return { seconds: pace * found.steps };
  });
}

/** The error goes roughly with the solver's tolerance, which is set so that it just suffices. Only that run counts. */
function dop853Times(folder, problem, peer) {
  let [setting, error] = [TOLERANCES[0], undefined];
  return TOLERANCES.map((tolerance) => {
    let best = Infinity;
    for (let tries = 0; tries < DOP853.tries && error !== null; tries++) {
      if (error) setting = Math.max(DOP853.leastTolerance, (setting * 0.6 * tolerance) / error);
      const result = askPeer(folder, problem, peer, [setting, DOP853.seconds]);
      error = result && result.error;
      if (result && error <= tolerance) best = Math.min(best, result.seconds);
      if (best < Infinity && error > tolerance / 5) break;
    }
    return best < Infinity ? { seconds: best } : error === null ? { seconds: DOP853.seconds, more: '> ' } : undefined;
  });
}

export function answers(folder) {
  heading('Time to an answer');
  const [peers, solver] = [[buildFftw(folder), findScipy('c_lie_scipy.py')], findScipy('dop853_scipy.py')];
  const rows = [roughProblem(), breatherProblem()].flatMap((problem) => {
    const corrected = climb(problem, 'c_lie');
    const columns = [
      ...peers.map((peer) => correctedLieTimes(folder, problem, peer, corrected)),
      solver ? dop853Times(folder, problem, solver) : [],
    ];
    return quickest(problem, corrected).map((best, i) => {
      if (!best) throw new Error(`No method reaches ${TOLERANCES[i]} on the ${problem.name} problem.`);
      const cell = ({ seconds, more = '' }) =>
        `${more}${duration(seconds)} (${more}${figure(seconds / best.seconds)}×)`;
      const others = columns.map((times) => (times[i] ? cell(times[i]) : 'not measured'));
      return [
        problem.name,
        TOLERANCES[i].toExponential(),
        `\`${best.method}\`, ${best.steps}`,
        duration(best.seconds),
        ...others,
      ];
    });
  });
  table(['problem', 'error', 'method, steps', 'KG Lab', '`c_lie` in C', '`c_lie` in SciPy', 'DOP853'], rows);
}
