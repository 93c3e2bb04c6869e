import type { Model, WallData } from '../run/input';
import { axisNames, basisOf, dirichletEnds } from '../spectral/grid';
import type { AxisEntry, EndEntry, Study } from './schema';

function dataEntry({ equation }: Pick<Model, 'equation'>, data: WallData): string | Record<string, string> {
  const entries = Object.entries(data).map(([name, own]) => [name, typeof own === 'string' ? own : 'exact']);
  return 'fields' in equation ? Object.fromEntries(entries) : entries[0][1];
}

/** The ends of one axis, as a study writes them. */
export function axisEntry(model: Pick<Model, 'equation' | 'domain'>, axis: number): AxisEntry {
  const [basis, own] = [basisOf(model.domain, axis), model.domain.walls?.[axis]];
  if (basis === 'periodic') return own && 'jump' in own ? { jump: dataEntry(model, own.jump) } : basis;
  if (!own && (basis === 'dirichlet' || basis === 'neumann')) return basis;
  const [lower, upper] = dirichletEnds(basis).map((isValue, end): EndEntry => {
    const data = own && 'ends' in own && own.ends[end];
    if (!data) return isValue ? 'dirichlet' : 'neumann';
    return isValue ? { value: dataEntry(model, data) } : { slope: dataEntry(model, data) };
  });
  return model.domain.geometry ? upper : [lower, upper];
}

/** The whole boundary likewise: one keyword if that says it all. */
export function boundaryEntry(model: Pick<Model, 'equation' | 'domain'>): NonNullable<Study['domain']['boundary']> {
  const entries = axisNames(model.domain).map((name, axis): [string, AxisEntry] => [name, axisEntry(model, axis)]);
  const [[, first]] = entries;
  return typeof first === 'string' && entries.every(([, entry]) => entry === first)
    ? first
    : Object.fromEntries(entries);
}
