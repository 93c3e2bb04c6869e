import { quoted } from '../nearest';
import { fieldsOfEquation, type Layer, type Model } from '../run/input';
import { axisNames, sideLength } from '../spectral/grid';
import type { Study } from './schema';
import { fault, type Parameters, real } from './values';

/** σ at the wall, in units of c/width. A fast wave that crosses the layer twice keeps e^(−40/3) of its amplitude. */
const DEFAULT_STRENGTH = 40;

const SIDE_WORDS = new Map(Object.entries({ left: 'x-', right: 'x+', bottom: 'y-', top: 'y+' }));

function resolveSides(given: string | string[] | undefined, { domain }: Model): boolean[][] {
  const axes = axisNames(domain);
  const known = axes.flatMap((name) => (domain.geometry ? [name, `${name}+`] : [name, `${name}-`, `${name}+`]));
  const words = [given ?? axes].flat().map((typed) => {
    const word = typed.trim().toLowerCase().replace('−', '-');
    if (known.includes(SIDE_WORDS.get(word) ?? word)) return SIDE_WORDS.get(word) ?? word;
    throw fault('domain.absorb.sides', `${quoted(typed)} is not a side. Choose among ${known.join(', ')}.`);
  });
  if (words.length === 0)
    throw fault('domain.absorb.sides', 'The list is empty. Name a side, or leave this out for all.');
  return axes.map((name) =>
    ['-', '+'].map((sign) => known.includes(name + sign) && (words.includes(name) || words.includes(name + sign))),
  );
}

export function resolveLayer({ absorb }: Study['domain'], model: Model, constants: Parameters): { absorb?: Layer } {
  if (!absorb) return {};
  const width = real('domain.absorb.width', absorb.width, constants);
  if (!(width > 0)) throw fault('domain.absorb.width', `A width must be positive, not ${width}.`);
  const sides = resolveSides(absorb.sides, model);
  sides.forEach((ends, axis) => {
    const side = sideLength(model.domain, axis);
    if (width * ends.filter(Boolean).length < side) return;
    throw fault(
      'domain.absorb.width',
      `The layer lies inside the box, and would fill its ${side} in ${axisNames(model.domain)[axis]}. Narrow it, or widen the box.`,
    );
  });
  const speed = Math.max(...fieldsOfEquation(model.equation).map((field) => field.speed));
  const strength = real('domain.absorb.strength', absorb.strength ?? (DEFAULT_STRENGTH * speed) / width, constants);
  if (strength < 0) throw fault('domain.absorb.strength', 'This cannot be negative.');
  return { absorb: { width, strength, sides } };
}
