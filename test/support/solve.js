import { readFileSync } from 'node:fs';
import { BACKENDS } from '../../src-solver/backends/list';
import { Simulation } from '../../src-solver/run/simulation';
import { planStudy } from '../../src-solver/study/plan';
import { readStudyText } from '../../src-solver/study/read';

/** A small sound study, with whole sections replaced. */
export const studyWith = (changes = {}) => ({
  equation: { f: 'sin(u)' },
  domain: { bounds: [[0, '2*pi']], boundary: 'periodic', n: 16 },
  initial: { u: 'cos(x)' },
  time: { end: 1, steps: 10 },
  ...changes,
});

export const plannedRuns = (study) =>
  [...planStudy(study).combinations()].flatMap((combination) => [...combination.runs()]);

export const inputsOf = (study) => plannedRuns(study).flatMap(({ role, input }) => (role === 'run' ? [input] : []));

/** Steps one run to its end in this process. */
export function simulate(input, backend = 'simd') {
  const simulation = new Simulation(input, BACKENDS[backend], {}, () => 0);
  const frames = [];
  while (!simulation.finished) {
    if (simulation.advance() !== null) frames.push(structuredClone(simulation.state()));
  }
  const outcome = { ...simulation.outcome(), warnings: simulation.warnings };
  simulation.dispose();
  return { ...outcome, ...frames.at(-1), frames, input };
}

export const solve = (changes, backend) => simulate(inputsOf(studyWith(changes))[0], backend);

export const largestGap = (a, b) =>
  a.length === b.length ? a.reduce((gap, value, i) => Math.max(gap, Math.abs(value - b[i])), 0) : Infinity;

/** The problems that `action` is refused with. */
export function problemsOf(action) {
  try {
    action();
  } catch (error) {
    if (error.problems) return error.problems;
    throw error;
  }
  throw new Error('The input was accepted.');
}

/** The first run of a whole study, with some of its keys replaced. */
export function run(study, { n, steps, method, backend } = {}) {
  const domain = { ...study.domain, ...(n && { n }) };
  const time = { ...study.time, ...(steps && { steps }) };
  return simulate(inputsOf({ ...study, domain, time, ...(method && { methods: [method] }) })[0], backend);
}

/** The orders between errors whose step or grid spacing halves each time. */
export const halvingOrders = (errors) => errors.slice(1).map((error, i) => Math.log2(errors[i] / error));

export const readStudy = (path) => readStudyText(readFileSync(path, 'utf8')).document;

/** One of the reported cases in test/fixtures/doubts. */
export const doubtCase = (file) => readStudy(`test/fixtures/doubts/${file}`);
