import { isRecord } from '../../../src-solver/study/paths';
import type { Typesetter } from './typesetter';

const WORDS: Record<string, Record<string, unknown>> = { dirichlet: { value: 0 }, neumann: { slope: 0 } };

const spelledOut = (entry: unknown): Record<string, unknown> =>
  isRecord(entry) ? entry : (WORDS[String(entry).trim().toLowerCase()] ?? {});

const joined = (parts: string[]): string => parts.map((part) => `{${part}}`).join(',\\allowbreak\\quad ');

function axisLines(study: Typesetter, axis: number, entry: unknown): string[] {
  const { axes, fields, isSphere } = study.shape;
  const name = axes[axis];
  const ends = [0, 1].map((end) => study.formula(`domain.bounds.${axis}.${end}`));
  const at = (end: number): string => `(${[...axes.with(axis, ends[end]), 't'].join(', ')})`;
  function data(given: unknown, field: string): string {
    const own = isRecord(given) ? (given[field] ?? 0) : given;
    return String(own).trim() === 'exact' ? '\\text{exact}' : study.text(own);
  }
  if (String(entry).trim().toLowerCase() === 'periodic') return [`\\text{periodic in } ${name}`];
  return fields.map(({ name: field }) => {
    const value = study.field(field);
    if (isRecord(entry) && 'jump' in entry) return `${value}${at(1)} - ${value}${at(0)} = ${data(entry.jump, field)}`;
    const conditions = (isSphere ? [1] : [0, 1]).map((end) => {
      const wall = spelledOut(Array.isArray(entry) ? entry[end] : entry);
      return `${study.field(field, 'slope' in wall ? name : '')}${at(end)} = ${data(wall.slope ?? wall.value, field)}`;
    });
    return joined(conditions);
  });
}

/** One keyword for the whole box is said in words, and anything else as conditions. */
export function wallLines(study: Typesetter): string[] {
  const boundary = study.get('domain.boundary') ?? 'dirichlet';
  if (isRecord(boundary) || study.shape.isSphere) {
    return study.shape.axes.flatMap((name, axis) =>
      axisLines(study, axis, isRecord(boundary) ? (boundary[name] ?? 'dirichlet') : boundary),
    );
  }
  const words = { dirichlet: 'Dirichlet walls', neumann: 'Neumann walls', periodic: 'periodic' };
  const [, word] = Object.entries(words).find(([key]) => key === String(boundary).trim().toLowerCase()) ?? [];
  return word ? [`\\text{${word}}`] : [];
}
