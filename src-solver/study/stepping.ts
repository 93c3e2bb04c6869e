import { grouped, LIMITS } from '../limits';
import { METHODS } from '../methods/list';
import { listedMethod, readFilter, resolveMethod } from '../methods/resolve';
import { quoted } from '../nearest';
import { type MethodSpec, methodName, type Model } from '../run/input';
import { checkDamping } from './damping';
import type { MethodEntry, Study } from './schema';
import { fault, inField, listed, type Parameters, type Real, real, wholeNumber } from './values';

export interface Span {
  start: number;
  end: number;
}

/** A method with the step counts that it runs at. */
export interface Contender {
  method: MethodSpec;
  steps: number[];
}

export function resolveSpan(time: Study['time'], parameters: Parameters): Span {
  const [start, end] = [real('time.start', time.start ?? 0, parameters), real('time.end', time.end, parameters)];
  if (!(end > start && Number.isFinite(end - start)))
    throw fault('time.end', `The end must be after the start, ${start}.`);
  return { start, end };
}

const roundOffOf = ({ start, end }: Span): number => 8 * Number.EPSILON * Math.max(Math.abs(start), Math.abs(end));

/** The fewest equal steps that are no longer than `size`, up to round-off. */
const stepsOfSize = (span: Span, size: number): number =>
  Math.max(1, Math.ceil((span.end - span.start - roundOffOf(span)) / size));

export function withinStepLimit(path: string, steps: number): number {
  if (steps <= LIMITS.steps) return steps;
  throw fault(path, `This takes ${grouped(steps)} steps; the limit is 10⁹ = ${grouped(LIMITS.steps)} per run.`);
}

function stepCounts(
  path: string,
  { steps, step }: Pick<Study['time'], 'steps' | 'step'>,
  span: Span,
  parameters: Parameters,
): number[] | null {
  if (steps !== undefined && step !== undefined) throw fault(`${path}.step`, 'Give either steps or step, not both.');
  const ofSize = ([at, value]: [string, Real]): number => {
    const size = real(at, value, parameters);
    if (!(size > 0)) throw fault(at, `A step size must be positive, not ${size}.`);
    return withinStepLimit(at, stepsOfSize(span, size));
  };
  const ofCount = ([at, value]: [string, Real]): number => withinStepLimit(at, wholeNumber(at, value, parameters, 1));
  if (step !== undefined) return listed(`${path}.step`, step, parameters).map(ofSize);
  return steps === undefined ? null : listed(`${path}.steps`, steps, parameters, Math.round).map(ofCount);
}

function methodSpec(path: string, entry: MethodEntry, parameters: Parameters): MethodSpec {
  if (typeof entry === 'string') return { id: inField(path, () => listedMethod(entry)).id };
  if ('method' in entry) return methodSpec(`${path}.method`, entry.method, parameters);
  const name = entry.name.trim();
  if (name === '' || name === 'reference' || METHODS.some(({ id }) => id === name.toLowerCase())) {
    throw fault(`${path}.name`, `${quoted(name)} is taken or empty. Give your method a name of its own.`);
  }
  if ('trigonometric' in entry) {
    const [phi, psi1] = (['phi', 'psi1'] as const).map((key) => {
      const text = String(entry.trigonometric[key]);
      inField(`${path}.trigonometric.${key}`, () => readFilter(text, parameters));
      return text;
    });
    return { name, trigonometric: { phi, psi1 } };
  }
  const [kicks, drifts] = (['kicks', 'drifts'] as const).map((key) =>
    entry.splitting[key].map((value, index) => real(`${path}.splitting.${key}.${index}`, value, parameters)),
  );
  if (drifts.length > LIMITS.splittingStages)
    throw fault(`${path}.splitting`, `The limit is ${LIMITS.splittingStages} drifts.`);
  const spec = { name, splitting: { kicks, drifts } };
  inField(`${path}.splitting`, () => resolveMethod(spec, parameters));
  return spec;
}

/** The study's methods. One that is listed twice runs at the steps of both entries. */
export function resolveContenders(
  { methods = ['c_lie'], time, error }: Study,
  model: Model & { time: Span },
  parameters: Parameters,
): Contender[] {
  if (methods.length === 0) throw fault('methods', 'The list is empty. Name a method, such as c_lie.');
  const span = model.time;
  const common = stepCounts('time', time, span, parameters) ?? (error?.tolerance === undefined ? null : [1]);
  const contenders = new Map<string, Contender>();
  let total = 0;
  methods.forEach((entry, index) => {
    const path = `methods.${index}`;
    const method = methodSpec(path, entry, model.parameters);
    checkDamping(path, method, model);
    const steps = (typeof entry === 'string' ? null : stepCounts(path, entry, span, parameters)) ?? common;
    if (!steps)
      throw fault('time.steps', 'This is missing. Give a number of steps, a size as time.step, or error.tolerance.');
    if (steps.some((count) => (span.end - span.start) / count <= roundOffOf(span))) {
      throw fault('time.start', 'So far from 0, the steps are too short for their times to differ. Start nearer 0.');
    }
    const earlier = contenders.get(methodName(method));
    if (earlier && !('id' in method)) throw fault(`${path}.name`, 'Two methods have this name. Give each its own.');
    if ((total += steps.length) > LIMITS.runs) throw tooManyRuns('methods');
    contenders.set(methodName(method), { method, steps: [...new Set([...(earlier?.steps ?? []), ...steps])] });
  });
  return [...contenders.values()];
}

export const tooManyRuns = (path: string, count?: number): Error =>
  fault(
    path,
    `The study has ${count ? grouped(count) : 'too many'} runs; the limit is ${grouped(LIMITS.runs)}. Split it.`,
  );
