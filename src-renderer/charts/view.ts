import type { Extent } from '../../src-main/figures/plots/collections';
import type { Axis, Plot, View } from '../../src-main/figures/plots/plot';

/** Scales a range about its middle and shifts it by a share of its width. */
function moved([from, to]: Extent, { log }: Axis, scale: number, shift: number): Extent {
  const [a, b] = log ? [Math.log(from), Math.log(to)] : [from, to];
  const [middle, half] = [(a + b) / 2 + shift * (b - a), (scale * (b - a)) / 2];
  return log ? [Math.exp(middle - half), Math.exp(middle + half)] : [middle - half, middle + half];
}

const KEYS: Record<string, [scale: number, right: number, up: number] | undefined> = {
  '+': [0.8, 0, 0],
  '=': [0.8, 0, 0],
  '-': [1.25, 0, 0],
  ArrowLeft: [1, -0.1, 0],
  ArrowRight: [1, 0.1, 0],
  ArrowUp: [1, 0, 0.1],
  ArrowDown: [1, 0, -0.1],
};

/** Null if the key does not move a chart. */
export function viewAfterKey(plot: Plot, view: View, key: string): View | null {
  const move = KEYS[key];
  return move ? { x: moved(view.x, plot.x, move[0], move[1]), y: moved(view.y, plot.y, move[0], move[2]) } : null;
}

/** Zooming far out can leave the numbers that a chart can draw. */
export const isDrawable = (plot: Plot, view: View): boolean =>
  (['x', 'y'] as const).every((name) => {
    const [from, to] = view[name];
    return Number.isFinite(to - from) && to > from && (!plot[name].log || from > 0);
  });
