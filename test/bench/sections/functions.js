import { atMost, figure, gridName, heading, paragraph, table } from '../report.js';
import { compareSteps } from '../stepping.js';

const GRIDS = [[4096], [256, 256], [64, 64, 64]];

/** The data lie in [−1, 1], so each argument is moved into its function's domain. */
const COMMON = [
  ...['atan(u)', 'tan(u)', 'asin(0.9*u)', 'acos(0.9*u)', 'sinc(u)'],
  ...['asinh(u)', 'acosh(u+3)', 'atanh(0.9*u)', 'coth(u+2)', 'csch(u+2)', 'cot(u+2)', 'sec(u)', 'csc(u+2)'],
  ...['log10(u+2)', 'log2(u+2)', 'cbrt(u+2)', 'erf(u)', 'floor(u)', 'mod(u, 0.3)', 'where(u > 0, u^2, -u)'],
];
const RARE = ['j0(u)', 'j1(u)', 'sn(u, 0.5)'];

export function functions() {
  heading('Functions');
  paragraph('The time of a `c_lie` step over that for `sin(u)`, with Dirichlet ends.');
  const rows = [...COMMON, ...RARE].map((f) => [
    `\`${f}\``,
    ...GRIDS.map((n) => {
      const [, { ratio }] = compareSteps([{}, { f }].map((change) => ({ boundary: 'dirichlet', n, ...change })));
      return COMMON.includes(f) ? atMost(ratio, 1.3) : figure(ratio);
    }),
  ]);
  table(['f', ...GRIDS.map(gridName)], rows);
}
