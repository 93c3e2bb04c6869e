import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { readFormula } from '../../../src-solver/formula/algebra';
import { toFunction } from '../../../src-solver/formula/evaluate';
import { formulaWarnings, namesIn } from '../../../src-solver/formula/parse';
import { formulaTex } from '../../../src-solver/formula/tex';
import { didYouMean } from '../../../src-solver/nearest';
import { problemsOf } from '../../support/solve';

const { abs, atan, atan2, cos, cosh, exp, log, PI, sin, sqrt } = Math;
const [x, u] = [0.7, -2];
const PARAMETERS = { a: 3, λ: 5, omega_0: 0.5, kappa1: 4 };
const read = (text, parameters = PARAMETERS) => readFormula(text, ['x', 'u'], parameters);
const valueOf = (...args) => toFunction(read(...args), ['x', 'u'])(x, u);
const warningsOf = (text, parameters = PARAMETERS) => formulaWarnings(text, ['x', 'u'], parameters);
const tex = String.raw;

test.each([
  ['4 ArcTan[E^x]', 4 * atan(exp(x))],
  ['Sin[Pi x]^2 Sech[x/Sqrt[2]]', sin(PI * x) ** 2 / cosh(x / sqrt(2))],
  ['ArcTan[x, u] + Log[2, 8] + 1.5*^-3', atan2(u, x) + 3.0015],
  [tex`\[Lambda] If[u < 0, UnitStep[0], 7] + Boole[x > 1]`, 5],
  [tex`\frac{1}{2} e^{-x^2}`, exp(-x * x) / 2],
  [tex`$\frac12 \left( 1 + \sqrt{x} \right) \cdot \sqrt[3]{4u}$`, -1 - sqrt(x)],
  [tex`\lambda\,\operatorname{sech}^2\left[\omega_{0} x\right]`, 5 / cosh(x / 2) ** 2],
  [tex`\sin 2\pi x \cos u - \sin^2 x`, sin(2 * PI * x) * cos(u) - sin(x) ** 2],
  [tex`\sin^{2}{\left(x \right)} \mathrm{e}^{u} + \log_{10} 1000`, sin(x) ** 2 * exp(u) + 3],
  [tex`\max{\left(x, u\right)} + \left|u\right| u \lvert x \rvert + \lfloor u/3 \rfloor`, x - 4 * x - 1],
  ['sin.(x) .+ u .^ 2 .- ℯ^x .* (x .< 1)', sin(x) + 4 - exp(x)],
  ['sinc.(x) + jnp.sinc(x) + torch.sinc(x)', (3 * sin(PI * x)) / (PI * x)],
  ['jnp.tanh(0) + torch.exp(x) + scipy.special.j0(0) + np.heaviside(0, 3)', exp(x) + 4],
  ['np.where((x < 0) | (u < 0), 1, 2)', 1],
  ['2|u|^2 u', -16],
  ['||u| - 3| + |x||u| + |x - |u||', 1 + 2 * x + abs(x - 2)],
  ['|x| > 1 || |u| > 1', 1],
  ['x/√2 + √(1 - u) + √2 x + ∛8', x / sqrt(2) + sqrt(3) + sqrt(2) * x + 2],
  ['sin^2(x) + cos²(x)', 1],
  ['1d-3 + 2.5D0 + log(1.d2)', 2.501 + log(100)],
  ['2**3**2', 512],
])('%s', (text, value) => {
  expect(valueOf(text)).toBeCloseTo(value, 13);
  expect(warningsOf(text)).toEqual([]);
  expect(katex.renderToString(formulaTex(text, ['x', 'u'], Object.keys(PARAMETERS)))).toContain('katex');
});

test.each([
  ['sin^-1(x)', 'asin'],
  [tex`\tan^{-1} x`, 'atan'],
  ['√2x', 'ambiguous'],
  ['√x^2', 'ambiguous'],
  [tex`\sin x/2`, 'ambiguous'],
  [tex`\sin x e^u`, 'ambiguous'],
  [tex`\sin{x}^2`, 'ambiguous'],
  ['log(x, 2)', 'log(x)/log(base)'],
  ['sp.sinc(x)', 'ambiguous'],
  ['u[0]', 'index'],
  ['u(x, t)', 'no arguments'],
  ['x % 2', 'mod(a, b)'],
  ['sn(x)', 'm = k²'],
  ['sn(x, u)', 'constant'],
  ['besselj(0.5, x)', 'whole number'],
  ['(x]', 'Unexpected'],
  ['\frac{1}{2}', 'backslash twice'],
  ['2j', 'equation.complex'],
  ['√'.repeat(5000), '200 levels'],
  [tex`\sin `.repeat(1500), '200 levels'],
])('refusal %#', (text, cause) => {
  expect(problemsOf(() => read(text))[0].message).toContain(cause);
});

test.each([
  ['2.^3.^2', {}, 512, 'MATLAB'],
  ['e^2x', {}, exp(2) * x, '(a^2)*x'],
  ['1d-3', { d: 5 }, 2, 'Fortran'],
  ['sec(2)', { sec: 5 }, 10, 'product'],
  ['a(x)', { a: 2 }, 2 * x, 'product'],
  ['E*x', {}, Math.E * x, 'Euler'],
  ['2.*sinc(x)', {}, (2 * sin(x)) / x, 'np.sinc'],
  ['|2|x|-1|', {}, 2 * x, 'abs'],
])('%s is read with a warning', (text, parameters, value, warning) => {
  expect(valueOf(text, parameters)).toBeCloseTo(value, 13);
  expect(warningsOf(text, parameters)).toEqual([expect.stringContaining(warning)]);
});

describe('hints', () => {
  const problemIn = (text) => problemsOf(() => read(text))[0];

  test.each(['A', 'T', 'eps', 'beta', 'kappa2', 'mass', 'x0', 'ax', 'sinx', 'i', 'sec'])(
    '%s may be a parameter',
    (name) => {
      const { message, unknownName } = problemIn(`2*${name}`);
      expect([unknownName, message.includes('Did you mean')]).toEqual([name, false]);
      expect(message).toContain(`add a parameter ${name}`);
    },
  );

  test.each([
    ['tnah(x)', 'Did you mean "tanh"?'],
    ['SQRT(x)', 'Did you mean "'],
    ['omega0', 'Did you mean "omega_0"?'],
    ['kapa1', 'Did you mean "kappa1"?'],
    ['lambda', 'Did you mean "λ"?'],
    ['erfc(x)', 'Write 1 - erf(x)'],
    ['u_t', 'cannot use that derivative'],
  ])('%s may not', (text, hint) => {
    expect(problemIn(text).message).toContain(hint);
    expect(problemIn(text).unknownName).toBeUndefined();
  });

  test('a key that is no typo gets the choices', () => {
    expect(didYouMean('dt', ['end', 'steps'])).toBe(' Choose among end, steps.');
  });
});

test('the names in a formula are whole names', () => {
  expect([...namesIn('mass*2e3 + sin(m2)')]).toEqual(['mass', 'sin', 'm2']);
  expect(namesIn(tex`\lambda`)).toContain('λ');
});
