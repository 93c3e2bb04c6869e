export interface FitPoint {
  /** The step size or the grid spacing. */
  size: number;
  /** Null if the run has none, as when it diverged. */
  error: number | null;
  /** The larger of the reference's own error and round-off. */
  floor?: number;
  /** Whether the step was too long for the run to be stable. */
  isUnstable?: boolean;
}

export interface Fit {
  order: number | null;
  /** What was left out and why, if anything was. */
  note: string | null;
}

const FLOOR_MARGIN = 10;

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** The least-squares slope of log error against log size. A growing error gives a negative order. */
export function fitOrder(points: FitPoint[]): Fit {
  const measured = points.filter((point): point is FitPoint & { error: number } => Number.isFinite(point.error));
  const stable = measured.filter(({ isUnstable }) => !isUnstable);
  const used = stable.filter(({ error, floor = 0 }) => error > FLOOR_MARGIN * Math.max(floor, Number.EPSILON));
  const omissions = [
    [points.length - measured.length, 'with no error (diverged, failed or unfinished)'],
    [measured.length - stable.length, 'whose step is unstable or too long for the force'],
    [stable.length - used.length, `within ${FLOOR_MARGIN}× of round-off or the reference's error`],
  ] as const;
  const reasons = omissions.filter(([count]) => count > 0).map(([count, reason]) => `${count} ${reason}`);
  const note =
    reasons.length > 0
      ? `Of ${points.length} point${points.length === 1 ? '' : 's'}, left out ${reasons.join(' and ')}.`
      : null;
  if (new Set(used.map(({ size }) => size)).size < 2)
    return { order: null, note: note ?? 'An order needs two step sizes or grids.' };

  const [x, y] = [used.map(({ size }) => Math.log(size)), used.map(({ error }) => Math.log(error))];
  const [centreX, centreY] = [mean(x), mean(y)];
  const covariance = mean(x.map((value, i) => (value - centreX) * (y[i] - centreY)));
  return { order: covariance / mean(x.map((value) => (value - centreX) ** 2)), note };
}
