import { tinyRuns } from './command.js';

export const SIZES = [1000, 100_000];

function sweepOf(runs, sweep) {
  const name = `${runs.toLocaleString('en')} runs`;
  const initial = { u: 'b*sin(pi*x)/a' };
  return { ...tinyRuns(1), name, parameters: { a: 1, b: 1 }, initial, observe: { middle: { at: [0.5] } }, sweep };
}

/** A study of so many tiny runs, for each kind of chart that a sweep has. */
export const SHAPES = {
  curve: (runs) => sweepOf(runs, { 'parameters.a': { from: 1, to: 2, count: runs } }),
  'heat map': (runs) =>
    sweepOf(runs, {
      'parameters.a': { from: 1, to: 2, count: Math.sqrt(1.6 * runs) },
      'parameters.b': { from: 2, to: 3, count: Math.sqrt(runs / 1.6) },
    }),
};
