import type { RunDetail } from '../../src-main/api/records';
import { gridText, short, valueText } from '../../src-main/figures/plots/format';
import {
  fieldsOfEquation,
  type InitialData,
  initialEntries,
  type MethodSpec,
  type Observable,
  type RunInput,
} from '../../src-solver/run/input';
import { describeBoundary, studyOfInput } from '../../src-solver/study/of-input';
import { methodLabel } from '../study/method-label';
import type { Fact } from './facts';

function initialText(data: InitialData): string {
  if ('formula' in data) return data.formula;
  if ('rateOf' in data) return 'the exact solution’s rate';
  if ('data' in data) return `stored data, SHA-256 ${data.data.slice(0, 12)}…`;
  const { decay, l2, seed } = data.random;
  return `random: decay ${decay}, L² norm ${l2}, seed ${seed}`;
}

function methodText(method: MethodSpec): string {
  if ('id' in method) return `${method.id}, ${methodLabel(method.id)}`;
  if ('trigonometric' in method) {
    return `${method.name}: φ = ${method.trigonometric.phi}, ψ₁ = ${method.trigonometric.psi1}`;
  }
  return `${method.name}: kicks ${valueText(method.splitting.kicks)}, drifts ${valueText(method.splitting.drifts)}`;
}

function observableText(observable: Observable): string {
  if ('at' in observable) return `${observable.value} at (${observable.at.map((x) => short(x, 8)).join(', ')})`;
  if ('integral' in observable) return `the integral of ${observable.integral}`;
  return 'max' in observable ? `the largest ${observable.max}` : `the smallest ${observable.min}`;
}

const equations = (entries: [string, string][]): string => entries.map((sides) => sides.join(' = ')).join('\n');

function equationFacts({ equation, parameters, definitions = {} }: RunInput): Fact[] {
  const fields = fieldsOfEquation(equation);
  const of = (name: string): string => ('fields' in equation ? ` of ${name}` : '');
  const names = fields.map(({ name }) => name).join(', ');
  return [
    ['Fields', equation.complex ? `${names}, complex` : 'fields' in equation ? names : ''],
    ...fields.map(({ name, f }): Fact => [`f${of(name)}`, equation.potential && f === '0' ? '' : f]),
    ['Potential', equation.potential ?? ''],
    ['Definitions', equations(Object.entries(definitions))],
    ['Parameters', equations(Object.entries(parameters).map(([name, value]) => [name, short(value, 10)]))],
    ...fields.map(({ name, mass, speed }): Fact => [`Mass, speed${of(name)}`, `${short(mass, 8)}, ${short(speed, 8)}`]),
  ];
}

function domainFacts(input: RunInput): Fact[] {
  const { bounds, geometry, n, dealias, absorb } = input.domain;
  const sides = [studyOfInput(input).domain.absorb?.sides].flat().join(', ');
  const dealiased = typeof dealias === 'number' ? `, with f on a grid ${dealias} times finer` : ', dealiased';
  return [
    geometry
      ? ['Sphere', `radius ${short(bounds[0][1], 8)}`]
      : ['Box', bounds.map(([from, to]) => `[${short(from, 8)}, ${short(to, 8)}]`).join(' × ')],
    ['Boundary', describeBoundary(input.domain)],
    ['Absorbing layer', absorb ? `width ${short(absorb.width)}, strength ${short(absorb.strength)}, at ${sides}` : ''],
    ['Intervals', gridText(n) + (dealias ? dealiased : '')],
  ];
}

export function inputFacts({ input, step }: RunDetail): Fact[] {
  const { time, exact } = input;
  const exacts = typeof exact === 'string' ? { u: exact } : (exact ?? {});
  return [
    ...equationFacts(input),
    ...domainFacts(input),
    ...initialEntries(input).map(([name, data]): Fact => [`Initial ${name}`, initialText(data)]),
    ...Object.entries(exacts).map(([name, formula]): Fact => [`Exact ${name}`, formula]),
    ['Time', `${short(time.start, 8)} to ${short(time.end, 8)} in ${time.steps} steps of ${short(step)}`],
    ['Stop when', time.stop ?? ''],
    ['Method', methodText(input.method)],
    ...Object.entries(input.observe).map(([name, observable]): Fact => [name, observableText(observable)]),
  ];
}
