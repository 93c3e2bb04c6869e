import { expect, test } from 'vitest';
import { withGeometry } from '../../../src-renderer/editor/form/domain-edits';
import { withFieldAdded, withFieldRemoved, withFieldRenamed } from '../../../src-renderer/editor/form/field-edits';
import { withParameter } from '../../../src-renderer/editor/form/name-edits';
import { rewrite } from '../../../src-renderer/editor/text/rewrite';
import { planStudy } from '../../../src-solver/study/plan';
import { readStudyText } from '../../../src-solver/study/read';

const STUDY = {
  name: 'u and x',
  definitions: { 'g(u)': 'u^2 + x', drag: '2v' },
  equation: { f: '-g(u) - drag*exp(x)', mass: 2 },
  domain: { bounds: [[0, 4]], n: 16, boundary: { x: ['neumann', { value: { u: '(x - 4)*t' } }] } },
  initial: { u: { random: { decay: 2 } }, v: 'max(x, 1)' },
  time: { end: 1, steps: 10 },
  observe: { u: { at: [1], value: 'u_x + v' } },
  sweep: { 'equation.mass': [1, 2], 'initial.v': ['x', 0] },
};

test('a field is renamed wherever it is meant, and nowhere else', () => {
  const renamed = withFieldRenamed(withFieldAdded(STUDY), 'u', 'phi');
  expect(renamed).toEqual({
    ...STUDY,
    definitions: { 'g(u)': 'u^2 + x', drag: '2phi_t' },
    equation: { fields: { phi: { f: '-g(phi) - drag*exp(x)', mass: 2 }, w: { f: 0 } } },
    domain: { ...STUDY.domain, boundary: { x: ['neumann', { value: { phi: '(x - 4)*t' } }] } },
    initial: { phi: STUDY.initial.u, phi_t: 'max(x, 1)', w: 0 },
    observe: { u: { at: [1], value: 'phi_x + phi_t' } },
    sweep: { 'equation.fields.phi.mass': [1, 2], 'initial.phi_t': ['x', 0] },
  });
  expect(planStudy(renamed).combinationCount).toBe(4);
});

test('removing the added field gives the same study, with v spelled u_t', () => {
  expect(withFieldRemoved(withFieldAdded(STUDY), 'w')).toEqual({
    ...STUDY,
    definitions: { ...STUDY.definitions, drag: '2u_t' },
    observe: { u: { at: [1], value: 'u_x + u_t' } },
  });
});

test.each([2, 3, 'sphere'])('a study is valid in %s, and comes back from there as it was', (geometry) => {
  const changed = withGeometry(STUDY, geometry);
  expect(planStudy(changed).study.domain.bounds).toHaveLength(geometry === 'sphere' ? 1 : geometry);
  expect(withGeometry(changed, 1)).toEqual(STUDY);
});

test.each([
  [
    '{\n  // why\n  "equation": { "f": "k" }\n}',
    '{\n  "parameters": { "k": 1 },\n  // why\n  "equation": { "f": "k" }\n}',
  ],
  ['name: A\n# why\nequation: {f: k}\n', 'name: A\nparameters:\n  k: 1\n# why\nequation: {f: k}\n'],
])('the first parameter goes above the equation and its comment in %j', (text, expected) => {
  expect(rewrite(text, withParameter(readStudyText(text).document, 'k'))).toBe(expected);
});
