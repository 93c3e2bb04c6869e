import { grouped, LIMITS } from '../limits';
import { fieldNames, fieldsOfEquation, type Model, type Observable } from '../run/input';
import { pointCount } from '../spectral/grid';
import { formula } from './equation';
import type { Study } from './schema';
import { fault, listed, type Parameters, type Real, real, wholeNumber } from './values';

/** Their times largely coincide, so that runs on different grids can be compared frame by frame. */
const DEFAULT_FRAMES = [101, 51, 11, 6, 3];
/** Grid points over all default frames of a run: 64 MB of u and v. */
const DEFAULT_FRAME_POINTS = 2 ** 22;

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

/** A lone simulation is there to be watched; the many runs of a convergence study or sweep keep only their two ends. */
export function resolveFrames(
  { output }: Study,
  model: Model,
  steps: number,
  lone: boolean,
  parameters: Parameters,
): number {
  if (output?.fields === false) return 1;
  const points = fieldNames(model).length * pointCount(model.domain);
  if (output?.frames === undefined) {
    const affordable = DEFAULT_FRAMES.find((frames) => frames * points <= DEFAULT_FRAME_POINTS) ?? 2;
    return lone ? Math.min(affordable, steps + 1) : 2;
  }
  const wanted = wholeNumber('output.frames', output.frames, parameters, 0);
  if (wanted > LIMITS.frames) throw fault('output.frames', `The limit is ${grouped(LIMITS.frames)} frames per run.`);
  const frames = Math.max(1, Math.min(wanted, steps + 1));
  if (frames * points > LIMITS.framePoints) {
    throw fault('output.frames', 'On this grid the frames would pass the limit of 16 GiB per run. Ask for fewer.');
  }
  return frames;
}
