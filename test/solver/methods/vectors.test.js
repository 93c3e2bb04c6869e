import { describe, expect, test } from 'vitest';
import { BACKEND_IDS } from '../../../src-solver/backends/space';
import orderFour from '../../fixtures/vectors-order-4.json';
import vectors from '../../fixtures/vectors.json';
import { inputsOf, largestGap, simulate } from '../../support/solve';

// The expected states come from an independent NumPy solver.
describe.each(BACKEND_IDS)('on %s', (backend) => {
  describe.each([...vectors, ...orderFour])('$study.name', ({ study, final }) => {
    test.each(study.methods)('%s', (method) => {
      const { u, v } = simulate(inputsOf({ ...study, methods: [method] })[0], backend);
      expect(largestGap(u, final[method].u)).toBeLessThan(1e-11);
      expect(largestGap(v, final[method].v)).toBeLessThan(1e-11);
    });
  });
});
