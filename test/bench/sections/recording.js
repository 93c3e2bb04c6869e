import { processorSeconds } from '../../../src-main/lab/tasks/processor-time';
import { Monitor } from '../../../src-solver/checks/monitor';
import { inputsOf, simulate } from '../../support/solve.js';
import { runStudy } from '../command.js';
import { atMost, duration, heading, median, paragraph, table } from '../report.js';

const ROUNDS = 7;

const lump = (n, steps, f, changes) => ({
  equation: { f },
  domain: { bounds: n.map(() => [-20, 20]), boundary: 'periodic', n },
  initial: { u: `-1 + 0.7*exp(-(${['x^2', 'y^2', 'z^2'].slice(0, n.length).join('+')})/8)` },
  time: { end: steps / 20, steps },
  ...changes,
});
const observed = (dimension) => ({ observe: { peak: { max: 'abs(u)' }, centre: { at: Array(dimension).fill(0) } } });

function timed(action) {
  const began = processorSeconds();
  action();
  return processorSeconds() - began;
}

/** The seconds that a run spends in its monitor. */
function secondsInChecks(input) {
  let seconds = 0;
  const originals = ['note', 'look', 'lookSteps', 'doubts'].map((name) => [name, Monitor.prototype[name]]);
  for (const [name, original] of originals) {
    Monitor.prototype[name] = function (...args) {
      const began = performance.now();
      const result = original.apply(this, args);
      seconds += (performance.now() - began) / 1000;
      return result;
    };
  }
  simulate(input);
  for (const [name, original] of originals) Monitor.prototype[name] = original;
  return seconds;
}

export function checks() {
  heading('Checks');
  paragraph("The percentage of a run's time in the solver process that goes to its checks.");
  const brief = { output: { frames: 2 } };
  const rows = [
    ['64 points, 20,000 steps', lump([64], 20000, 'u-u^3', brief)],
    ['4096 points, 200 steps', lump([4096], 200, '-sin(u)', brief)],
    ['512 points, 20,000 steps, damped and driven', lump([512], 20000, '-sin(u)-v/10+cos(t)/5', brief)],
    ['256², 200 steps', lump([256, 256], 200, '-sin(u)', brief)],
    ['64³, 20 steps', lump([64, 64, 64], 20, 'u-u^3', brief)],
  ].map(([label, study]) => {
    const [input] = inputsOf(study);
    const rounds = Array.from({ length: ROUNDS }, () => [secondsInChecks(input), timed(() => simulate(input))]);
    const [own, whole] = [0, 1].map((column) => Math.min(...rounds.map((round) => round[column])));
    return [label, duration(whole), atMost((100 * own) / whole, 3)];
  });
  table(['run', 'time', 'checks, %'], rows);
}

export async function samples(folder) {
  heading('Samples');
  paragraph('The time of `kglab run` with the default samples, over that with 201.');
  const rows = [];
  for (const [label, study] of [
    ['512 points, 20,000 steps', lump([512], 20000, 'u-u^3', observed(1))],
    ['2048 points, 100,000 steps', lump([2048], 100000, '-sin(u)', observed(1))],
    ['128², 10,000 steps', lump([128, 128], 10000, 'u-u^3', observed(2))],
  ]) {
    const ratios = [];
    for (let round = 0; round < ROUNDS; round++) {
      const { seconds } = await runStudy(folder, study);
      ratios.push(seconds / (await runStudy(folder, { ...study, output: { samples: 201 } })).seconds);
    }
    rows.push([label, simulate(inputsOf(study)[0]).series.times.length, atMost(median(ratios), 1.1)]);
  }
  table(['run', 'samples kept', 'time'], rows);
}
