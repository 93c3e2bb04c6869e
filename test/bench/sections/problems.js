import { atMost, figure, gridName, heading, paragraph, table } from '../report.js';
import { compareSteps } from '../stepping.js';

const GRIDS = [[4096], [256, 256], [64, 64, 64]];

/** A chain of fields, each with a sine and a coupling to the next. */
const chain = (count) => ({
  fields: Array.from({ length: count }, (_, k) => ({
    name: `a${k}`,
    f: `sin(a${k}) + a${(k + 1) % count}`,
    mass: k / 4,
    speed: 1,
  })),
});
const constantWalls = (n) => ({ walls: n.map(() => ({ ends: [{ u: '1' }, { u: '1' }] })) });

const CASES = [
  { label: 'two coupled fields, per field', fields: 2, target: 1.15, change: () => ({ equation: chain(2) }) },
  { label: 'eight coupled fields, per field', fields: 8, target: 1.15, change: () => ({ equation: chain(8) }) },
  {
    label: 'a complex field, `-abs(u)^2*u`, per part',
    fields: 2,
    target: 1.15,
    change: () => ({ equation: { f: '-abs(u)^2*u', mass: 1, speed: 1, complex: true } }),
  },
  { label: 'damping, `sin(u) - 0.1*v`', target: 1.5, change: () => ({ f: 'sin(u) - 0.1*v' }) },
  {
    label: 'an absorbing layer',
    target: 1.5,
    change: (n) => ({ walls: { absorb: { width: 0.1, strength: 2, sides: n.map(() => [true, true]) } } }),
  },
  { label: 'constant wall values', target: 1.2, change: (n) => ({ walls: constantWalls(n) }) },
  {
    label: 'wall values `sin(t)`',
    change: (n) => ({ walls: { walls: n.map(() => ({ ends: [{ u: 'sin(t)' }, { u: 'sin(t)' }] })) } }),
  },
  { label: 'a value at one end and a slope at the other', change: () => ({ boundary: 'dirichlet-neumann' }) },
];

export function problems() {
  heading('Several fields, damping and walls');
  paragraph('The time of a `c_lie` step over that for one field with `sin(u)` between plain Dirichlet walls.');
  const rows = CASES.map(({ label, fields = 1, target, change }) => [
    label,
    ...GRIDS.map((n) => {
      const plain = { boundary: 'dirichlet', n };
      const ratio = compareSteps([plain, { ...plain, ...change(n) }])[1].ratio / fields;
      return target ? atMost(ratio, target) : figure(ratio);
    }),
  ]);
  table(['', ...GRIDS.map(gridName)], rows);
}
