import { isRecord } from '../../../src-solver/study/paths';
import { keysAt } from '../form/document';
import { namesInHead } from '../form/name-edits';
import type { Shape } from '../form/shape';
import { Typesetter } from './typesetter';
import { wallLines } from './walls';

type Field = Shape['fields'][number];

/** So many definitions are typeset. */
const MOST_DEFINITIONS = 12;

const grouped = (tex: string): string => (/^([\d.]+|\\?[a-zA-Z]+)$/.test(tex) ? `{${tex}}` : `\\left(${tex}\\right)`);

/** The square of a field's mass or speed, as a factor; null if it is 0. */
function squared(study: Typesetter, { path }: Field, key: 'mass' | 'speed'): string | null {
  const swept = keysAt(study.document, 'sweep');
  const isSwept = (place: string[]): boolean => swept.includes(place.join('.'));
  const own = [...path, key];
  const place = isSwept(own) || study.get(own) !== undefined ? own : ['equation', key];
  const tex = isSwept(place) ? { mass: 'm', speed: 'c' }[key] : study.formula(place, key === 'mass' ? '0' : '1');
  return tex === '0' ? null : tex === '1' ? '' : `${grouped(tex)}^2\\,`;
}

function laplacian(study: Typesetter, name: string, factor: string): string {
  const { axes, isSphere } = study.shape;
  if (!isSphere) return factor + (axes.length === 1 ? study.field(name, 'xx') : `\\Delta ${study.field(name)}`);
  const radial = `${study.field(name, 'rr')} + \\frac{2}{r}\\,${study.field(name, 'r')}`;
  return factor ? `${factor}\\left(${radial}\\right)` : radial;
}

function equationOf(study: Typesetter, field: Field): string {
  const [speed, mass] = [squared(study, field, 'speed'), squared(study, field, 'mass')];
  const [value, hasPotential] = [study.field(field.name), study.get('equation.potential') !== undefined];
  const f = study.formula([...field.path, 'f'], hasPotential || study.shape.isNamed ? '0' : '');
  // For u = a + ib, ∂V/∂a + i ∂V/∂b is twice the derivative by the conjugate.
  const slope = study.isComplex
    ? `2\\frac{\\partial V}{\\partial \\overline{${value}}}`
    : `\\frac{\\partial V}{\\partial ${value}}`;
  const terms = [
    speed !== null && laplacian(study, field.name, speed),
    mass !== null && `-${mass}${value}`,
    hasPotential && `-${slope}`,
    f !== '0' && f,
    study.get('domain.absorb') !== undefined && `-\\sigma\\,${study.field(field.name, 't')}`,
  ].filter((term) => term !== false);
  const sum = terms.map((term, index) => (index === 0 || term.startsWith('-') ? term : `+ ${term}`)).join(' ');
  return `${study.field(field.name, 'tt')} = ${sum || '0'}`;
}

function meanings(study: Typesetter): string[] {
  const { fields, isNamed } = study.shape;
  const definitions = keysAt(study.document, 'definitions').map((head) => {
    const [, ...args] = namesInHead(head);
    return `${study.text(head, args)} = ${study.text(study.get(['definitions', head]), args)}`;
  });
  const facts = [
    !isNamed && /(?<![\w\\])v(?!\w)/.test(study.formula('equation.f')) && 'v = u_t',
    study.isComplex && `${fields.map(({ name }) => study.field(name)).join(', ')} \\in \\mathbb{C}`,
  ].filter(Boolean);
  return [
    ...(study.get('equation.potential') === undefined ? [] : [`V = ${study.formula('equation.potential')}`]),
    ...definitions.slice(0, MOST_DEFINITIONS),
    ...(definitions.length > MOST_DEFINITIONS ? ['\\vdots'] : []),
    ...(facts.length > 0 ? [facts.join(',\\quad ')] : []),
  ];
}

function region(study: Typesetter): string[] {
  const { axes } = study.shape;
  const interval = (from: string, to: string): string => `\\left[${from}, ${to}\\right]`;
  const box = axes.map((_, axis) =>
    interval(study.formula(`domain.bounds.${axis}.0`), study.formula(`domain.bounds.${axis}.1`)),
  );
  const span = interval(study.formula('time.start', '0'), study.formula('time.end'));
  const point = axes.length === 1 ? axes[0] : `(${axes.join(', ')})`;
  const layer = `\\sigma > 0 \\text{ in a layer of width } ${study.formula('domain.absorb.width')}`;
  return [
    `${point} \\in ${box.join(' \\times ')},\\allowbreak\\quad {t \\in ${span}}`,
    ...wallLines(study),
    ...(study.get('domain.absorb') === undefined ? [] : [layer]),
  ];
}

function data(study: Typesetter): string[] {
  const { axes, fields, isNamed } = study.shape;
  const start = study.formula('time.start', '0');
  const initial = fields.flatMap(({ name }) => [
    [study.field(name), `initial.${name}`, start],
    [study.field(name, 't'), `initial.${name}_t`, start],
    ...(isNamed ? [] : [[study.field(name, 't'), 'initial.v', start]]),
  ]);
  return [...initial, ...fields.map(({ name }) => [study.field(name), `exact.${name}`, 't'])]
    .filter(([, path]) => study.get(path) !== undefined && !isRecord(study.get(path)))
    .map(([field, path, time]) => `${field}(${axes.join(', ')}, ${time}) = ${study.formula(path)}`);
}

/** As lines of LaTeX: an equation for each field; then what its names mean, its region and walls, and its data. */
export function studyTex(document: unknown): { equations: string[]; conditions: string[] } {
  const study = new Typesetter(document);
  return {
    equations: study.shape.fields.map((field) => equationOf(study, field)),
    conditions: [...meanings(study), ...region(study), ...data(study)],
  };
}
