import { describe, expect, test } from 'vitest';
import { BACKEND_IDS } from '../../../src-solver/backends/space';
import { columnsOf } from '../../../src-solver/run/state';
import orderFour from '../../fixtures/vectors-order-4.json';
import systems from '../../fixtures/vectors-systems.json';
import vectors from '../../fixtures/vectors.json';
import { inputsOf, largestGap, simulate } from '../../support/solve';

// The expected states come from an independent NumPy solver.
describe.each(BACKEND_IDS)('on %s', (backend) => {
  describe.each([...vectors, ...orderFour, ...systems])('$study.name', ({ study, final }) => {
    test.each(study.methods)('%s', (method) => {
      const columns = Object.fromEntries(columnsOf(simulate(inputsOf({ ...study, methods: [method] })[0], backend)));
      expect(Object.keys(columns).sort()).toEqual(Object.keys(final[method]).sort());
      for (const name in columns) expect(largestGap(columns[name], final[method][name]), name).toBeLessThan(1e-11);
    });
  });
});
