import { readFormula, variablesIn } from './algebra';
import { CarefulPoint } from './careful/point';
import { narrow } from './careful/wide';
import { call, type Expression, type Operation, number, variable } from './expression';
import { linearise } from './listing';
import type { FormulaExtras } from './parse';
import { lower } from './program';
import { denominatorOf, toText } from './text';

type Point = Record<string, number>;

const COORDINATES = ['x', 'y', 'z', 'r', 't'];

const shown = (value: number): string => String(Number(value.toPrecision(6))).replace(/^-/, '−');

/** " at x = 12, t = 0": the coordinates, and the other variables that a part uses. */
export function placeText(point: Point, used = new Set<string>()): string {
  const names = Object.keys(point).filter((name) => COORDINATES.includes(name) || used.has(name));
  return names.length > 0 ? ` at ${names.map((name) => `${name} = ${shown(point[name])}`).join(', ')}` : '';
}

function evaluated(expression: Expression, point: Point): CarefulPoint {
  const { instructions, outputs } = lower([expression]).fallback ?? linearise([expression]);
  const careful = new CarefulPoint(instructions, outputs);
  careful.evaluate(careful.names.map((name) => point[name]));
  return careful;
}

function powerRemedy(base: Expression, exponent: Expression): string {
  const size = toText(call('power', call('abs', base), exponent));
  const q = exponent.kind === 'number' ? denominatorOf(exponent.value) : undefined;
  const isOdd = q && exponent.kind === 'number' && q % 2 === 1 && Math.round(exponent.value * q) % 2 !== 0;
  return isOdd ? `write sign(${toText(base)})*${size} for the real root` : `write ${size}`;
}

/** What an operation asks of its first argument, and the remedy. */
function domainOf(operation: Operation, [a, b]: Expression[], value: number): [need: string, remedy: string] | null {
  const text = toText(a);
  const elsewhere = `use where(…) to give it a value there`;
  switch (operation) {
    case 'power':
      if (value === 0) return [`${text} ≠ 0`, elsewhere];
      return value < 0 ? [`${text} ≥ 0`, powerRemedy(a, b)] : null;
    case 'sqrt':
      return [`${text} ≥ 0`, `write sqrt(abs(${text})) or sqrt(max(${text}, 0))`];
    case 'log':
    case 'log2':
    case 'log10':
      return [
        `${text} > 0`,
        value < 0 ? `write ${operation}(abs(${text}))` : `add a small number to ${text}, or ${elsewhere}`,
      ];
    case 'asin':
    case 'acos':
      return [`−1 ≤ ${text} ≤ 1`, `write ${operation}(max(-1, min(${text}, 1)))`];
    case 'acosh':
      return [`${text} ≥ 1`, `write acosh(max(${text}, 1))`];
    case 'atanh':
      return [`−1 < ${text} < 1`, elsewhere];
    default:
      return null;
  }
}

/**
 * Why a formula has no finite value at a point: the part, the place and the remedy, as a sentence without its full
 * stop. null if it has one, or if the point itself is not finite. Text is read with the point's names as variables.
 */
export function explainNonFinite(
  formula: string | Expression,
  point: Point,
  parameters: Record<string, number> = {},
  extras: FormulaExtras = {},
): string | null {
  const expression =
    typeof formula === 'string' ? readFormula(formula, Object.keys(point), parameters, extras) : formula;
  if (![...variablesIn(expression)].every((name) => Number.isFinite(point[name]))) return null;
  const careful = evaluated(expression, point);
  if (Number.isFinite(careful.output(0))) return null;

  const { instructions, values, outputs } = careful;
  const parts: Expression[] = [];
  for (const step of instructions) {
    if (step.kind === 'call') parts.push(call(step.operation, ...step.args.map((arg) => parts[arg])));
    else parts.push(step.kind === 'number' ? number(step.value) : variable(step.name));
  }
  const overflows = Number.isFinite(values[outputs[0]].m);
  const fails = (index: number): boolean => !Number.isFinite(overflows ? narrow(values[index]) : values[index].m);
  let culprit = outputs[0];
  let step = instructions[culprit];
  while (step.kind === 'call' && step.args.some(fails))
    step = instructions[(culprit = step.args.find(fails) as number)];

  const part = parts[culprit];
  if (step.kind !== 'call' || part.kind !== 'call')
    return 'a constant in the formula is too large for double precision';
  const [text, place] = [toText(part), placeText(point, variablesIn(part))];
  if (variablesIn(part).size === 0 && !overflows)
    return `the constant ${text} has no finite value; check the parameters in it`;
  if (step.operation === 'divide' && values[step.args[1]].m === 0) {
    const fault = careful.limit(culprit).kind === 'jump' ? 'is 0/0 with no single limit' : 'divides by 0';
    return `${text} ${fault}${place}; keep the grid off that point, or use where(…) to give it a value there`;
  }
  const value = narrow(values[step.args[0]]);
  const domain = overflows ? null : domainOf(step.operation, part.args, value);
  if (!domain) return `${text} ${overflows ? 'is' : 'meets a number'} too large for double precision${place}`;
  const argument = toText(part.args[0]);
  const others = Object.fromEntries(Object.entries(point).filter(([name]) => name !== argument));
  return `${text} needs ${domain[0]}, but ${argument} = ${shown(value)}${placeText(others, variablesIn(part))}; ${domain[1]}`;
}
