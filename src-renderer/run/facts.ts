import type { RunDetail } from '../../src-main/api/records';
import { date, gridText, NORM_NAMES, scientific, short, valueText } from '../../src-main/figures/plots/format';
import type { InitialData, MethodSpec, Observable } from '../../src-solver/run/input';
import { NORMS } from '../../src-solver/spectral/norms';
import { methodLabel } from '../study/method-label';

type Fact = [name: string, value: string];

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
  if ('at' in observable) return `${observable.value} at (${observable.at.join(', ')})`;
  return 'max' in observable ? `the largest ${observable.max}` : `the integral of ${observable.integral}`;
}

export function inputFacts({ input, step }: RunDetail): Fact[] {
  const { parameters, equation, domain, initial, time } = input;
  return [
    ['f', equation.f],
    [
      'Parameters',
      Object.entries(parameters)
        .map(([name, value]) => `${name} = ${short(value, 10)}`)
        .join('\n'),
    ],
    ['Mass, speed', `${short(equation.mass, 8)}, ${short(equation.speed, 8)}`],
    ['Box', domain.bounds.map(([from, to]) => `[${short(from, 8)}, ${short(to, 8)}]`).join(' × ')],
    ['Boundary', domain.boundary],
    ['Intervals', gridText(domain.n) + (domain.dealias ? ', dealiased' : '')],
    ['Initial u', initialText(initial.u)],
    ['Initial v', initialText(initial.v)],
    ['Exact u', input.exact ?? ''],
    ['Time', `${short(time.start, 8)} to ${short(time.end, 8)} in ${time.steps} steps of ${short(step)}`],
    ['Method', methodText(input.method)],
    ...Object.entries(input.observe).map(([name, observable]): Fact => [name, observableText(observable)]),
  ];
}

export function resultFacts(run: RunDetail): Fact[] {
  const { error, energy, reference } = run;
  const over = run.input.overTime ? 'Largest error' : 'Error';
  return [
    ['Time reached', short(run.time, 8)],
    ['Message', run.message ?? ''],
    ...NORMS.map((norm): Fact => [
      `${over}, ${NORM_NAMES[norm]}`,
      error?.[norm] === 0 ? 'exactly 0' : scientific(error?.[norm]),
    ]),
    run.role === 'run' && reference.reference !== 'none' ? ['Against', reference.label] : ['Error', 'not measured'],
    ['Initial energy', short(energy?.initial, 10)],
    ['Final energy', short(energy?.final, 10)],
    ...Object.entries(run.observables).map(([name, value]): Fact => [name, short(value, 10) || 'not finite']),
    ['Processor time', run.seconds === null ? '' : `${short(run.seconds, 3)} s`],
    ['Transforms', run.transforms?.toLocaleString('en') ?? ''],
  ];
}

export function provenanceFacts({ id, notes, reused, backend, provenance }: RunDetail): Fact[] {
  return [
    ['Id', id],
    ['Notes', notes],
    ['Reused', reused ? 'from an earlier run with the same input' : ''],
    ['Computed', provenance ? date(provenance.finished) : ''],
    ['Version', provenance ? `KG Lab ${provenance.version}, solver ${provenance.solver}` : ''],
    ['Back end', backend],
    ['Runtime', provenance?.runtime ?? ''],
    ['Processor', provenance?.processor ?? ''],
  ];
}
