import { METHODS } from '../../../src-solver/methods/list';
import { BOUNDARIES } from '../../../src-solver/spectral/grid';
import { atMost, duration, figure, gridName, heading, paragraph, table } from '../report.js';
import { compareSteps } from '../stepping.js';

const MAIN_GRIDS = [[4096], [256, 256], [64, 64, 64]];

/** One row for each label, from columns of cells. */
const rowsOf = (labels, columns) => labels.map((label, row) => [label, ...columns.map((column) => column[row])]);

export function formulas() {
  heading('Other formulas, and Neumann ends');
  paragraph('The time of a `c_lie` step over that for `sin(u)` with Dirichlet ends.');
  const others = [
    'u - u^3',
    '-sinh(u)',
    'tanh(u)',
    'exp(u)',
    '-u*abs(u)^1.5',
    '-u*abs(u)^1.4',
    'atan(u)',
    'sech(x)*cos(t) - sin(u)',
  ];
  const changes = [...others.map((f) => ({ f })), { boundary: 'neumann' }];
  const columns = MAIN_GRIDS.map((n) => {
    const results = compareSteps([{}, ...changes].map((change) => ({ boundary: 'dirichlet', n, ...change })));
    return results.slice(1).map(({ ratio }) => figure(ratio));
  });
  table(['', ...MAIN_GRIDS.map(gridName)], rowsOf([...others.map((f) => `\`${f}\``), 'Neumann'], columns));
}

export function methods() {
  heading('Other methods');
  paragraph(
    'The time of a step over that of `c_lie`. The targets are for `c_lie4`, and for methods with two transforms per step.',
  );
  const others = METHODS.filter(({ id }) => id !== 'c_lie');
  const grids = [{ boundary: 'periodic', n: [4096] }, ...MAIN_GRIDS.map((n) => ({ boundary: 'dirichlet', n }))];
  const columns = grids.map((grid) => {
    const [, ...results] = compareSteps([grid, ...others.map(({ id }) => ({ ...grid, method: id }))]);
    return results.map(({ ratio }, i) => {
      const target = others[i].id === 'c_lie4' ? 1.3 : others[i].transforms.step === 2 && 1;
      return target ? atMost(ratio, target) : figure(ratio);
    });
  });
  const labels = others.map(({ id }) => `\`${id}\``);
  table(['method', ...grids.map(({ boundary, n }) => `${gridName(n)}, ${boundary}`)], rowsOf(labels, columns));
}

/** Each comparison is [size, its base, the most that the ratio may be, dimensions]. */
function compareSizes(comparisons) {
  const rows = comparisons.map(([size, base, target, dimensions = 1]) => {
    const grids = [base, size].map((n) => Array(dimensions).fill(n));
    const results = BOUNDARIES.map((boundary) => compareSteps(grids.map((n) => ({ boundary, n })))[1]);
    const ratios = results.map(({ ratioForWork }) => atMost(ratioForWork, target));
    return [gridName(grids[1]), gridName(grids[0]), ...ratios, duration(results[0].seconds)];
  });
  table(['grid', 'against', ...BOUNDARIES, `a step, ${BOUNDARIES[0]}`], rows);
}

export function sizes() {
  heading('Sizes that are not powers of two');
  paragraph('The time of a `c_lie` step for each n log n, over that of the nearest power of two.');
  compareSizes([
    [1000, 1024, 1.5],
    [3375, 4096, 1.5],
    [96, 128, 1.5, 2],
    [243, 256, 1.5, 2],
    [60, 64, 1.5, 3],
    [1009, 1024, 6],
    [4099, 4096, 6],
    [65537, 65536, 6],
    [257, 256, 6, 2],
    [67, 64, 6, 3],
  ]);
}

export function scaling() {
  heading('Large grids');
  paragraph('The time of a `c_lie` step for each n log n, over that of a small grid.');
  compareSizes([
    [2 ** 16, 2 ** 12, 2.5],
    [2 ** 20, 2 ** 12, 2.5],
    [256, 64, 2.5, 3],
  ]);
}
