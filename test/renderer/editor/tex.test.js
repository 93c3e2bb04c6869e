import katex from 'katex';
import { expect, test } from 'vitest';
import { studyTex } from '../../../src-renderer/editor/tex/study';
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
  [{ equation: { potential: 'u^4' }, domain: line }, 'u_{tt} = u_{xx} -\\frac{\\partial V}{\\partial u}'],
  [
    { equation: { potential: 'abs(u)^4', complex: true }, domain: line },
    'u_{tt} = u_{xx} -2\\frac{\\partial V}{\\partial \\overline{u}}',
  ],
  [{ equation: { f: '-u_t' }, domain: { ...line, absorb: { width: 1 } } }, 'u_{tt} = u_{xx} -u_{t} -\\sigma\\,u_{t}'],
  [{ equation: { f: 'r' }, domain: { ...line, geometry: 'spherical' } }, 'u_{tt} = u_{rr} + \\frac{2}{r}\\,u_{r} + r'],
  [
    { equation: { mass: 2, fields: { phi1: null } }, domain: line },
    '(\\phi_{1})_{tt} = (\\phi_{1})_{xx} -{2}^2\\,\\phi_{1}',
  ],
  [{ equation: { fields: { '\\href{x}{y}': {} } } }, '\\square_{tt} = \\square_{xx}'],
])('%j is typeset', (study, tex) => {
  const { equations, conditions } = studyTex(study);
  expect(equations).toEqual([tex]);
  for (const each of [...equations, ...conditions]) expect(() => katex.renderToString(each)).not.toThrow();
});

test('each field has its equation, walls and data, and definitions keep their names', () => {
  const { equations, conditions } = studyTex({
    definitions: { 'g(s)': 's^2' },
    equation: { fields: { a: { f: 'g(b)' }, b: { f: '-b_t', speed: 0 } } },
    domain: { ...square, boundary: { x: [{ value: { b: 't' } }, 'neumann'], y: { jump: 'pi' } } },
    initial: { a: 'x', b_t: 1 },
  });
  expect(equations).toEqual(['a_{tt} = \\Delta a + g\\left(b\\right)', 'b_{tt} = -b_{t}']);
  expect(conditions).toEqual([
    'g\\left(s\\right) = {s}^{2}',
    expect.stringContaining('(x, y) \\in'),
    '{a(0, y, t) = 0},\\allowbreak\\quad {a_{x}(1, y, t) = 0}',
    '{b(0, y, t) = t},\\allowbreak\\quad {b_{x}(1, y, t) = 0}',
    'a(x, 2, t) - a(x, 0, t) = \\pi',
    'b(x, 2, t) - b(x, 0, t) = \\pi',
    'a(x, y, 0) = x',
    'b_{t}(x, y, 0) = 1',
  ]);
});

test('every method’s formula can be typeset', () => {
  for (const tex of METHODS.flatMap((method) => method.tex)) expect(() => katex.renderToString(tex)).not.toThrow();
});
