import { ENERGY_DENSITY } from '../problem/formulas';
import { type Fields, fieldsOf, namesOf } from './state';

/** Something to draw: a field, a rate, one aspect of a complex field, or a formula of them. */
export interface Quantity {
  /** As a formula, such as `a_t` or `abs(u)`. */
  key: string;
  label: string;
  kind: 'real' | Aspect;
  /** The field or rate that it is made from. */
  of: string;
  isRate: boolean;
}

const ASPECTS = {
  abs: { label: (name: string) => `|${name}|`, value: (re: number, im: number) => Math.sqrt(re * re + im * im) },
  arg: { label: (name: string) => `arg ${name}`, value: (re: number, im: number) => Math.atan2(im, re) },
  re: { label: (name: string) => `Re ${name}`, value: (re: number) => re },
  im: { label: (name: string) => `Im ${name}`, value: (_: number, im: number) => im },
};
type Aspect = keyof typeof ASPECTS;

/** Where the modulus is under this share of its largest value, the phase is that of round-off. */
const PHASELESS = 1e-12;

type Named = Pick<Fields, 'fields'>;

const real = (key: string, isRate = false): Quantity => ({
  key,
  label: key === ENERGY_DENSITY ? 'energy density' : key,
  kind: 'real',
  of: key,
  isRate,
});

/** All that can be drawn without evaluating a formula: each field, followed by its rate. */
export function quantitiesOf(named: Named): Quantity[] {
  return namesOf(named).flatMap(({ name, rate, part }) =>
    [name, rate].flatMap((of, order): Quantity[] => {
      if (of === '' || part === 'im') return [];
      if (!part) return [real(of, order > 0)];
      return (Object.keys(ASPECTS) as Aspect[]).map((kind) => ({
        key: `${kind}(${of})`,
        label: ASPECTS[kind].label(of),
        kind,
        of,
        isRate: order > 0,
      }));
    }),
  );
}

export const isFormula = (named: Named, key: string): boolean => quantitiesOf(named).every((each) => each.key !== key);

export const quantityOf = (named: Named, key: string): Quantity =>
  quantitiesOf(named).find((each) => each.key === key) ?? real(key);

/** What is shown at first: one real field beside its rate, or else every field, a complex one as modulus and phase. */
export function mainQuantities(named: Named): Quantity[] {
  const all = quantitiesOf(named);
  return all.length <= 2 ? all : all.filter(({ kind, isRate }) => !isRate && kind !== 're' && kind !== 'im');
}

/** The real arrays behind a field or a rate: one, or two if it is complex. */
export const partsNamed = (all: Fields, wanted: string): Float64Array[] =>
  fieldsOf(all).flatMap(({ name, rate, u, v }) => (name === wanted ? [u] : rate === wanted ? [v] : []));

function aspectOf(kind: Aspect, re: Float64Array, im: Float64Array): Float64Array {
  const { value } = ASPECTS[kind];
  const values = re.map((part, i) => value(part, im[i]));
  if (kind !== 'arg') return values;
  const moduli = aspectOf('abs', re, im);
  const least = PHASELESS * moduli.reduce((a, b) => Math.max(a, b), 0);
  return values.map((phase, i) => (moduli[i] > least ? phase : NaN));
}

const computed = new WeakMap<Fields, Map<string, Float64Array>>();

/** Empty if there is no such quantity. */
export function valuesOf(all: Fields, key: string): Float64Array {
  const known = computed.get(all) ?? new Map<string, Float64Array>();
  computed.set(all, known);
  const { kind, of } = quantityOf(all, key);
  const [first = new Float64Array(), second] = partsNamed(all, of);
  const values = known.get(key) ?? (kind === 'real' ? first : aspectOf(kind, first, second));
  known.set(key, values);
  return values;
}

/** A formula's values in the shape of a field that is named by the formula and has no rate. */
export const asField = (formula: string, values: Float64Array): Fields => ({
  fields: [{ name: formula, rate: '' }],
  u: values,
  v: new Float64Array(),
});
