// A few runs with known solutions, computed in a solver process as a study's are.
import type { BackendId } from '../../src-solver/backends/space';
import { planStudy } from '../../src-solver/study/plan';
import type { Pool } from './pool';

/** It passes if its value is at most its limit. */
export interface Check {
  name: string;
  value: number | null;
  limit: number;
  passed: boolean;
  /** Why it has no value. */
  message: string | null;
}

/** The sine-Gordon breather of frequency 0.6. */
const BREATHER = {
  equation: { f: '-sin(u)' },
  domain: { bounds: [[-40, 40]], boundary: 'periodic', n: 1024 },
  initial: { u: '0', v: '3.2/cosh(0.8*x)' },
  exact: { u: '4*atan(4/3*sin(0.6*t)/cosh(0.8*x))' },
  time: { end: 1, steps: [100, 200] },
  methods: ['c_lie'],
};

/** One mode of u_tt = Δu − 3u, with ω² = |k|² + 3. The force is given as f, so that it goes through the transforms. */
const standingWave = (boundary: string, n: number[], shape: string, squaredWavenumber: number): object => ({
  equation: { f: '-3*u' },
  domain: { bounds: n.map(() => [0, 'pi']), boundary, n },
  initial: { u: shape },
  exact: { u: `${shape}*cos(sqrt(${squaredWavenumber + 3})*t)` },
  time: { end: 1, steps: 400 },
  methods: ['c_lie4'],
});

function noData(): never {
  throw new Error('The self-test has no data files.');
}

/** The error in the maximum norm of each of a study's runs. */
async function errorsOf(pool: Pool, study: object, backend: BackendId = 'simd'): Promise<number[]> {
  const errors = [];
  for (const combination of planStudy(study, noData).combinations()) {
    for (const { input } of combination.runs()) {
      const order = { input, backend, data: {}, keepsFields: false, glimpses: false, checkpointSeconds: Infinity };
      const last = (await pool.ask('compute', order)).at(-1);
      errors.push((last?.kind === 'outcome' ? last.outcome.error?.max : undefined) ?? NaN);
    }
  }
  return errors;
}

export async function selfTest(pool: Pool): Promise<Check[]> {
  const finest = async (study: object, backend?: BackendId): Promise<number> =>
    (await errorsOf(pool, study, backend)).at(-1) as number;
  // An error's limit is τᵖ for a method of order p, times 10 for the second order and 100 for the fourth.
  const checks: [string, number, () => Promise<number>][] = [
    ['Breather, c_lie: error', 10 / 200 ** 2, () => finest(BREATHER)],
    [
      'Breather, c_lie: distance of the order from 2',
      0.05,
      () => errorsOf(pool, BREATHER).then(([coarse, fine]) => Math.abs(Math.log2(coarse / fine) - 2)),
    ],
    [
      'Breather: difference of the two back ends',
      1e-11,
      async () => Math.abs((await finest(BREATHER)) - (await finest(BREATHER, 'fftjs'))),
    ],
    [
      '2D Dirichlet wave, c_lie4: error',
      100 / 400 ** 4,
      () => finest(standingWave('dirichlet', [30, 17], 'sin(x)*sin(2*y)', 5)),
    ],
    [
      '3D Neumann wave, c_lie4: error',
      100 / 400 ** 4,
      () => finest(standingWave('neumann', [8, 12, 7], 'cos(x)*cos(2*y)*cos(z)', 6)),
    ],
  ];
  const results: Check[] = [];
  for (const [name, limit, measure] of checks) {
    const outcome = await measure().catch((error: Error) => error);
    const [value, message] = outcome instanceof Error ? [null, outcome.message] : [outcome, null];
    results.push({ name, value, limit, passed: value !== null && value <= limit, message });
  }
  return results;
}
