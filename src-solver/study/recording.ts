import type { Expression } from '../formula/expression';
import { grouped, LIMITS } from '../limits';
import { fieldNames, fieldsOfEquation, type Model, type Observable, type RunInput } from '../run/input';
import { FEWEST_SAMPLES } from '../series/schedule';
import { readStop } from '../series/stop';
import { pointCount } from '../spectral/grid';
import { formula } from './equation';
import type { Study } from './schema';
import { fault, inField, listed, type Parameters, type Real, real, wholeNumber } from './values';

/** Their times largely coincide, so that runs on different grids can be compared frame by frame. */
const DEFAULT_FRAMES = [101, 51, 11, 6, 3];
/** Grid points over all default frames of a run: 64 MB of u and v. */
const DEFAULT_FRAME_POINTS = 2 ** 22;
/** The same over all runs of a sweep, 256 MB. A frame counts as at least `least` points, for the time that saving it takes. */
const SWEEP_FRAMES = { points: 2 ** 24, least: 1024, fewest: 11 };

export function resolveObservables(
  { observe = {} }: Study,
  model: Model,
  parameters: Parameters,
): Record<string, Observable> {
  const { bounds } = model.domain;
  const entries = Object.entries(observe);
  if (entries.length > LIMITS.observables) throw fault('observe', `The limit is ${LIMITS.observables} observables.`);
  const resolved = entries.map(([name, entry]): [string, Observable] => {
    const path = `observe.${name}`;
    const read = (key: string, text: Real): string => formula(`${path}.${key}`, text, model, 'observable', true);
    if ('integral' in entry) return [name, { integral: read('integral', entry.integral) }];
    if ('max' in entry) return [name, { max: read('max', entry.max) }];
    if ('min' in entry) return [name, { min: read('min', entry.min) }];
    const at = listed<Real>(`${path}.at`, entry.at, parameters).map(([where, value]) => real(where, value, parameters));
    if (at.length !== bounds.length) throw fault(`${path}.at`, `Give one coordinate per axis (${bounds.length}).`);
    if (at.some((x, axis) => x < bounds[axis][0] || x > bounds[axis][1])) {
      throw fault(`${path}.at`, `The point (${at.join(', ')}) is outside the box. Choose one inside domain.bounds.`);
    }
    return [name, { at, value: read('value', entry.value ?? fieldsOfEquation(model.equation)[0].name) }];
  });
  return Object.fromEntries(resolved);
}

/** With no fields kept, frames can only mean samples. */
export function resolveSamples({ output = {}, observe = {} }: Study, parameters: Parameters): { samples?: number } {
  const key = output.samples === undefined && output.fields === false ? 'frames' : 'samples';
  if (output[key] === undefined) return {};
  const samples = wholeNumber(`output.${key}`, output[key], parameters, key === 'samples' ? 2 : 0);
  const most = Math.floor(LIMITS.samples / (Object.keys(observe).length + 2));
  if (samples > most)
    throw fault(`output.${key}`, `With these observables the limit is ${grouped(most)} samples per run.`);
  return key === 'frames' && samples <= FEWEST_SAMPLES.watched ? {} : { samples };
}

export function resolveStop(
  { time: { stop }, reference }: Study,
  names: Pick<RunInput, 'parameters' | 'definitions' | 'observe'>,
): { stop?: string } {
  if (stop === undefined) return {};
  const condition = inField('time.stop', () => readStop(names, stop));
  if (condition.kind === 'number') throw fault('time.stop', 'This never changes. Use an observable, energy or t.');
  if (!isCondition(condition)) throw fault('time.stop', 'Give a condition, such as "core < 5".');
  if (reference !== undefined && reference !== 'none')
    throw fault('reference', 'With time.stop the runs end at different times, so they can have no common reference.');
  return { stop };
}

const isCondition = (node: Expression): boolean =>
  node.kind === 'call' && (['less', 'lessEqual', 'equal'].includes(node.operation) || node.args.some(isCondition));

export const affordableFrames = (points: number): number =>
  DEFAULT_FRAMES.find((frames) => frames * points <= DEFAULT_FRAME_POINTS) ?? 2;

/** `watched` is the number of runs that share the budget for frames; in a convergence study none is, and each keeps its two ends. */
export function resolveFrames(
  { output }: Study,
  model: Model,
  steps: number,
  watched: number,
  parameters: Parameters,
): number {
  if (output?.fields === false) return 1;
  const points = fieldNames(model).length * pointCount(model.domain);
  if (output?.frames === undefined) {
    const isShared = (frames: number): boolean =>
      frames >= SWEEP_FRAMES.fewest && watched * frames * Math.max(points, SWEEP_FRAMES.least) <= SWEEP_FRAMES.points;
    const fits = (frames: number): boolean => frames <= affordableFrames(points) && (watched === 1 || isShared(frames));
    return watched === 0 ? 2 : Math.min(DEFAULT_FRAMES.find(fits) ?? 2, steps + 1);
  }
  const wanted = wholeNumber('output.frames', output.frames, parameters, 0);
  if (wanted > LIMITS.frames) throw fault('output.frames', `The limit is ${grouped(LIMITS.frames)} frames per run.`);
  const frames = Math.max(1, Math.min(wanted, steps + 1));
  if (frames * points > LIMITS.framePoints) {
    throw fault('output.frames', 'On this grid the frames would exceed the limit of 16 GiB per run. Ask for fewer.');
  }
  return frames;
}
