import katex from 'katex';
import { expect, test } from 'vitest';
import { equationTex } from '../../../src-renderer/editor/equation-tex';
import { METHODS } from '../../../src-solver/methods/list';

const line = { bounds: [[0, 1]] };
const square = { bounds: [...line.bounds, [0, 2]] };

test.each([
  [{ equation: { f: 0 }, domain: line }, 'u_{tt} = u_{xx}'],
  [{ equation: { f: '-u' }, domain: square }, 'u_{tt} = \\Delta u -u'],
  [{ equation: { f: 'u', mass: 2, speed: 3 }, domain: line }, 'u_{tt} = {3}^2\\,u_{xx} -{2}^2\\,u + u'],
  [{ equation: { f: 'a' }, parameters: { a: 2 }, domain: line }, 'u_{tt} = u_{xx} + a'],
  [{ equation: { f: 0 }, sweep: { 'equation.mass': [1, 2] }, domain: line }, 'u_{tt} = u_{xx} -{m}^2\\,u'],
  [{ equation: { f: 'sin(' }, domain: line }, 'u_{tt} = u_{xx} + \\square'],
  [{ equation: { f: '\\href{x}{y}' } }, 'u_{tt} = u_{xx} + \\square'],
])('%j is typeset', (study, tex) => {
  const lines = equationTex(study);
  expect(lines[0]).toBe(tex);
  for (const each of lines) expect(() => katex.renderToString(each)).not.toThrow();
});

test('every method’s formula can be typeset', () => {
  for (const tex of METHODS.flatMap((method) => method.tex)) expect(() => katex.renderToString(tex)).not.toThrow();
});
