import type { Doubt } from '../run/findings';
import { product } from '../spectral/grid';
import { byNorm, type Errors, type Norm } from '../spectral/norms';
import { fitOrder } from './fit';

export interface MeasuredRun {
  method: string;
  n: number[];
  steps: number;
  step: number;
  error: Errors | null;
  roundOff: Errors | null;
  doubts?: Doubt[];
}

export interface Order {
  method: string;
  /** What was refined: the step, or the grid. */
  in: 'time' | 'space';
  /** The grid of a fit in time, and the steps of a fit in space. */
  n: number[] | null;
  steps: number | null;
  /** In the study's norm; null if it cannot be fitted. */
  order: number | null;
  byNorm: Record<Norm, number | null>;
  /** Which points were left out, and why. */
  note: string | null;
}

function groups(runs: MeasuredRun[], keyOf: (run: MeasuredRun) => unknown): MeasuredRun[][] {
  const byKey = new Map<unknown, MeasuredRun[]>();
  for (const run of runs) {
    if (!byKey.get(keyOf(run))?.push(run)) byKey.set(keyOf(run), [run]);
  }
  return [...byKey.values()];
}

/** Each method's order in time on each grid, and in space at each count of steps, among the runs of one combination. */
export function fitOrders(runs: MeasuredRun[], floor: Errors | null, norm: Norm): Order[] {
  function fit(series: MeasuredRun[], refined: Order['in']): Order {
    const [{ method, n, steps }] = series;
    const fits = byNorm((each) =>
      fitOrder(
        series.map((run) => ({
          size: refined === 'time' ? run.step : product(run.n) ** (-1 / run.n.length),
          error: run.error?.[each] ?? null,
          isUnstable: run.doubts?.some(({ kind }) => kind === 'step'),
          floor: Math.max(floor?.[each] ?? 0, run.roundOff?.[each] ?? 0),
        })),
      ),
    );
    const held = refined === 'time' ? { n, steps: null } : { n: null, steps };
    return { method, in: refined, ...held, ...fits[norm], byNorm: byNorm((each) => fits[each].order) };
  }

  return groups(runs, ({ method }) => method).flatMap((own) => {
    const [onEachGrid, atEachStep] = [groups(own, ({ n }) => n.join()), groups(own, ({ steps }) => steps)];
    const inSpace = onEachGrid.length > 1 ? atEachStep.map((series) => fit(series, 'space')) : [];
    const inTime = atEachStep.length > 1 || inSpace.length === 0 ? onEachGrid.map((series) => fit(series, 'time')) : [];
    return [...inTime, ...inSpace];
  });
}
