import { product } from '../../../src-solver/spectral/grid';
import type { Norm } from '../../../src-solver/spectral/norms';
import type { OrderRecord, RunRecord } from '../../api/records';
import { methodStyle } from '../method-style';
import { toldApart } from './coinciding';
import { extent, groupBy, unique } from './collections';
import { doubtsText, ringsExplained } from './doubts';
import { count, gridText, NORM_NAMES, orderText } from './format';
import { type Axis, DASHES, type Guide, type Line, type Mark, type Plot, type Point } from './plot';

export type Refined = OrderRecord['in'];
export type Work = 'seconds' | 'transforms';

/** The runs of one method that differ in the step alone, or in the grid alone. */
export interface Curve {
  label: string;
  method: string;
  dash: number[];
  runs: RunRecord[];
  fit?: OrderRecord;
}

const held = (refined: Refined, { n, steps }: Pick<OrderRecord, 'n' | 'steps'>): string =>
  refined === 'time' ? `n = ${gridText(n ?? [])}` : count(steps ?? 0, 'step');

/** `runs` and `orders` are those of one sweep combination. */
export function curvesOf(runs: RunRecord[], orders: OrderRecord[], refined: Refined): Curve[] {
  return groupBy(runs, ({ method }) => method).flatMap((ofMethod) =>
    groupBy(ofMethod, (run) => held(refined, run)).map((group, index, groups) => {
      const { method } = group[0];
      const fixed = held(refined, group[0]);
      return {
        label: groups.length > 1 ? `${method}, ${fixed}` : method,
        method,
        dash: DASHES[index % DASHES.length],
        runs: [...group].sort((a, b) => a.steps - b.steps || product(a.n) - product(b.n)),
        fit: orders.find((fit) => fit.in === refined && fit.method === method && held(refined, fit) === fixed),
      };
    }),
  );
}

/** What varies among the runs of a method. */
export const refinementsOf = (runs: RunRecord[]): Refined[] =>
  (['time', 'space'] as const).filter((refined) => curvesOf(runs, [], refined).some(({ runs }) => runs.length > 1));

export const describeRun = ({ steps, n }: RunRecord): string => `${count(steps, 'step')}, n = ${gridText(n)}`;

/** The error of an unstable run, such as 8e42, would flatten every other curve. */
const isOffScale = ({ doubts, error }: RunRecord, norm: Norm): boolean =>
  doubts.some(({ kind }) => kind === 'step') && (error?.[norm] ?? 0) > 1e6;

function lineOf(curve: Curve, norm: Norm, position: (run: RunRecord) => number | null): Line {
  const points: Point[] = [];
  const marks: Mark[] = [];
  for (const run of curve.runs) {
    const [x, y] = [position(run), run.error?.[norm]];
    if (!x) continue;
    const place = { x, runId: run.id, note: [describeRun(run), doubtsText(run.doubts)].filter(Boolean).join('\n') };
    if (run.status === 'diverged' || run.status === 'failed') marks.push({ ...place, kind: run.status });
    else if (y === 0) marks.push({ ...place, kind: 'zero' });
    else if (isOffScale(run, norm)) marks.push({ ...place, kind: 'unstable' });
    points.push({
      ...place,
      y: run.status === 'done' && y && !isOffScale(run, norm) ? y : NaN,
      doubted: run.doubts.length > 0,
    });
  }
  return { label: curve.label, ...methodStyle(curve.method), dash: curve.dash, points, marks };
}

const captionOf = (curves: Curve[], norm: Norm): string | undefined =>
  ringsExplained(curves.flatMap(({ runs }) => runs.filter(({ status, error }) => status === 'done' && error?.[norm])));

const errorAxis = (norm: Norm): Axis => ({ label: `error in ${NORM_NAMES[norm]}`, log: true });

const plotted = ({ points }: Line): Point[] => points.filter(({ y }) => y > 0);

/** A line of the nearest round order, just under the curves of about that order, unless another curve is there. */
function orderGuides(lines: Line[], orders: (number | null | undefined)[], sign: 1 | -1): Guide[] {
  const rounded = orders.map((order) => (!order || order < 0.35 ? 0 : order < 0.7 ? 0.5 : Math.round(order)));
  return unique(rounded.filter((order) => order > 0 && order <= 8)).flatMap((order) => {
    const points = lines.filter((_, index) => rounded[index] === order).flatMap(plotted);
    const [least, greatest] = extent(points.map(({ x }) => x)) ?? [1, 1];
    if (least === greatest) return [];
    const [from, to] = [0.25, 0.75].map((share) => least * (greatest / least) ** share);
    const near = points.filter(({ x }) => x >= from / 2 && x <= to * 2);
    const height = Math.min(...(near.length > 0 ? near : points).map(({ x, y }) => y / x ** (sign * order))) / 2.5;
    const at = (x: number): Point => ({ x, y: height * x ** (sign * order) });
    const [low, high] = extent(lines.flatMap(plotted).map(({ y }) => y)) ?? [1, 1];
    const inTheWay = ({ x, y }: Point): boolean =>
      x > from && x < to && y < at(x).y && y > at(x).y * (low / high) ** 0.07;
    if (lines.flatMap(plotted).filter(inTheWay).length > 2) return [];
    return [{ label: `order ${order === 0.5 ? '½' : order}`, from: at(from), to: at(to) }];
  });
}

/** A floor far below every error is left off, since it would flatten the curves. */
function floorGuide(lines: Line[], floor: number | undefined): Guide[] {
  const points = lines.flatMap(plotted);
  const [xs, ys] = [extent(points.map(({ x }) => x)), extent(points.map(({ y }) => y))];
  if (!floor || !xs || !ys || floor < ys[0] * 1e-5) return [];
  return [{ label: 'floor: the reference’s own error', from: { x: xs[0], y: floor }, to: { x: xs[1], y: floor } }];
}

export function convergencePlot(curves: Curve[], refined: Refined, norm: Norm, floor?: number): Plot {
  const position = (run: RunRecord): number => (refined === 'time' ? run.step : Math.max(...run.n));
  const orders = curves.map(({ fit }) => fit?.byNorm[norm] ?? null);
  const lines = curves.map((curve, index) => ({
    ...lineOf(curve, norm, position),
    detail: orderText(orders[index]),
  }));
  const sizes = unique(curves.flatMap(({ runs }) => runs.map(position))).sort((a, b) => a - b);
  return toldApart({
    x: refined === 'time' ? { label: 'step τ', log: true } : { label: 'intervals n', log: true, ticks: sizes },
    y: errorAxis(norm),
    lines,
    caption: captionOf(curves, norm),
    guides: [...orderGuides(lines, orders, refined === 'time' ? 1 : -1), ...floorGuide(lines, floor)],
  });
}

export function workPlot(curves: Curve[], work: Work, norm: Norm, floor?: number): Plot {
  const lines = curves.map((curve) => lineOf(curve, norm, (run) => run[work]));
  return toldApart({
    x: { label: work === 'seconds' ? 'processor time (s)' : 'transforms', log: true },
    y: errorAxis(norm),
    lines,
    caption: captionOf(curves, norm),
    guides: floorGuide(lines, floor),
  });
}
