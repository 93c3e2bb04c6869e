import { simdBackend } from '../../../src-solver/backends/simd';
import { KernelPool } from '../../../src-solver/backends/simd/kernel';
import { BOUNDARIES } from '../../../src-solver/spectral/grid';
import { FUNCTIONS, worstUlps } from '../../solver/backends/simd/exact-functions.js';
import { longLineErrors } from '../../solver/backends/simd/slow-transforms.js';
import { gridOf } from '../../solver/backends/simd/support.js';
import { atMost, heading, table } from '../report.js';

export function accuracy() {
  heading('Accuracy');
  const transforms = [2 ** 20, 1048573].map((n) => {
    const errors = BOUNDARIES.flatMap((boundary) => longLineErrors(simdBackend, gridOf(boundary, [n])));
    return [`transforms at n = ${n}, relative L² error`, atMost(Math.max(...errors), 1e-14)];
  });
  const pools = [new KernelPool(), new KernelPool(false)];
  const ulps = Math.max(...FUNCTIONS.map((name) => worstUlps(pools, name)));
  table(['largest error of', ''], [...transforms, [`${FUNCTIONS.length} functions, in ulp`, atMost(ulps, 2)]]);
}
