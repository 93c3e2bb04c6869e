// Studies that once failed. Each file gives its right answer and where that comes from.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { explainNonFinite } from '../../../src-solver/formula/explain';
import { inputsOf, simulate } from '../../support/solve';

const studyIn = (name) => parse(readFileSync(new URL(`../../fixtures/formulas/${name}.yaml`, import.meta.url), 'utf8'));

/** The formula that the explanation of a negative u asks for. */
function remedied(f) {
  const [, part, remedy] = /^(\S+) needs.*write (\S+)/.exec(explainNonFinite(f, { u: -1e-17 }));
  return f.replace(part, remedy);
}

describe.each(['simd', 'fftjs'])('on %s', (backend) => {
  const runsOf = (study) => inputsOf(study).map((input) => simulate(input, backend));

  function expectObserved(study, value, tolerance) {
    for (const run of runsOf(study)) expect(Math.abs(run.series.observables.c.at(-1) - value)).toBeLessThan(tolerance);
  }

  // With no force a step is exact. Otherwise the error is of order τ² = 1e-4, or τ^1.5 = 1e-3 for √t.
  test.each([
    ['bump', Math.exp(-4 / 3), 1e-8],
    ['sin-x-over-x', Math.exp(-1 / 9) * Math.sin(1), 1e-8],
    ['logistic-switch', 0.12436076, 1e-4],
    ['sqrt-t', 0.21053747, 1e-3],
    ['matlab-power-chain', 512, 1e-10],
  ])('%s', (name, value, tolerance) => {
    expectObserved(studyIn(name), value, tolerance);
  });

  test.each([
    ['fractional-power', 0.7385086],
    ['odd-root', 0.671342],
  ])('%s is right with the remedy', (name, value) => {
    const study = studyIn(name);
    expectObserved({ ...study, equation: { f: remedied(study.equation.f) } }, value, 1e-4);
  });

  test('fast-kink-overflow', () => {
    const [run] = runsOf(studyIn('fast-kink-overflow'));
    expect(run.series.energy[0]).toBeCloseTo(8 / Math.sqrt(1 - 0.99 ** 2), 5);
    expect(run.error.max).toBeLessThan(1e-3);
  });

  test('kink-errors-lost', () => {
    const [coarse, fine] = runsOf(studyIn('kink-errors-lost'));
    expect(Math.log2(coarse.error.l2 / fine.error.l2)).toBeCloseTo(2, 0);
  });

  test('log-nonlinearity', () => {
    for (const run of runsOf(studyIn('log-nonlinearity'))) expect(run.error.max).toBeLessThan(3e-4);
  });

  test('wrong-hint', () => {
    expect(runsOf(studyIn('wrong-hint'))[0].u[0]).toBeCloseTo(0.8813736, 7);
  });
});
