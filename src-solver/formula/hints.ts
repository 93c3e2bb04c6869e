import type { InputError } from '../input-error';
import { likelyTypo, quoted } from '../nearest';
import { GREEK } from './latex';
import { FUNCTIONS, isReserved, plainName, SPELLINGS } from './names';
import { formulaError, isName, type Token } from './tokens';

/** Functions that formulas lack. They are no typos, however close to one that exists. */
const MISSING = new Map(
  Object.entries({
    erfc: '1 - erf(x)',
    expm1: 'exp(x) - 1',
    exp2: '2^x',
    exp10: '10^x',
    log1p: 'log(1 + x)',
    acot: 'atan(1/x)',
    asec: 'acos(1/x)',
    acsc: 'asin(1/x)',
    acoth: 'atanh(1/x)',
    asech: 'acosh(1/x)',
    acsch: 'asinh(1/x)',
    sinpi: 'sin(pi*x)',
    cospi: 'cos(pi*x)',
    sind: 'sin(pi*x/180)',
    cosd: 'cos(pi*x/180)',
    tand: 'tan(pi*x/180)',
    sinhc: 'sinh(x)/x',
    abs2: 'abs(x)^2',
    sqr: 'x^2 or sqrt(x)',
    square: 'x^2',
    cis: 'exp(i*x)',
    round: 'floor(x + 1/2)',
    fmod: 'sign(a)*mod(abs(a), abs(b))',
    rem: 'sign(a)*mod(abs(a), abs(b))',
    clip: 'max(low, min(x, high))',
    step: 'heaviside(x)',
    ellipj: 'sn(x, m), cn(x, m) or dn(x, m)',
    Piecewise: 'where(condition, a, b)',
    ...Object.fromEntries('erfi erfcx erfinv logb cosc besseli besselk bessely'.split(' ').map((name) => [name, ''])),
  }),
);

/** Advice for a name that runs others together, such as kx or sinx. */
function runTogether(name: string, values: string[]): string | null {
  const known = [...values, 'pi'];
  for (const value of known.filter((candidate) => name.endsWith(candidate))) {
    const head = name.slice(0, -value.length);
    if (known.includes(head)) return `For a product write ${head}*${value}`;
    if (FUNCTIONS.has(head) && head.length > 2) return `For the function write ${head}(${value})`;
  }
  return null;
}

/** The error for a name that means nothing: a likely typo if there is one, else the offer of a parameter. */
export function unknownName(formula: string, token: Token, values: string[], isCalled: boolean): InputError {
  const { text, typed, position } = token;
  const fail = (advice: string, offered?: string): InputError =>
    formulaError(position, `Unknown name ${quoted(typed)}`, ` ${advice}`, offered);
  const name = plainName(text);

  // Within double quotes, JSON and YAML take the start of \frac or \tanh for a control character.
  const lost = { '\f': 'f', '\t': 't', '\r': 'r', '\n': 'n' }[formula[position - 1]];
  if (lost && /^(frac|tanh?|text|times|theta|tau|tfrac|right|rho)(?![a-z])/.test(lost + text)) {
    return fail(`Inside double quotes, write each backslash twice: \\\\${lost}${text}.`);
  }
  const instead = isCalled ? MISSING.get(name) : undefined;
  if (instead !== undefined) return fail(instead ? `Write ${instead} instead.` : 'Formulas do not have this function.');
  const [, field] = /^(.+)_[txyzr]{1,4}$/.exec(text) ?? [];
  if (field === 'u' || field === 'v' || (values.includes(field) && values.includes(`${field}_t`))) {
    return fail(
      `This formula cannot use that derivative.${values.length > 0 ? ` It may use ${values.join(', ')}.` : ''}`,
    );
  }

  const otherSpelling = values.find((value) => GREEK.get(value) === name || GREEK.get(name) === value);
  const functions = isCalled ? [...FUNCTIONS.keys(), ...SPELLINGS] : [];
  // T beside t, or omega2 beside omega1, is more likely a parameter of its own, and so is a Greek letter.
  const isSibling = (value: string): boolean =>
    (name.length === 1 && value.length === 1) || value.replace(/\d+$/, '#') === name.replace(/\d+$/, '#');
  const candidates = [...functions, ...values, 'pi'].filter((value) => !isSibling(value));
  const together = runTogether(name, values);
  const typo = otherSpelling ?? (GREEK.has(name) || together ? undefined : likelyTypo(name, candidates));
  if (typo) return fail(`Did you mean "${typo}"?`);
  if (!isName(text) || isReserved(text)) return fail('Formulas do not have it.');
  const offer = `add a parameter ${text}${isCalled ? `, or define a function ${text}(s) under definitions` : ''}.`;
  return fail(together ? `${together}; otherwise ${offer}` : `To use it, ${offer}`, text);
}
