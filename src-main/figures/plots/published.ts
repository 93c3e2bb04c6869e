import figures from '../../../assets/paper-figures.json';
import { methodStyle } from '../method-style';
import type { Line, Plot } from './plot';

const SOURCE = 'Published by Li, Schratz and Zivcovich';

/** Adds the paper's points for the methods on show. Its errors are in the energy norm, and its runs end at t = 1. */
export function withPublished(plot: Plot, figure: 'rough' | 'smooth', methods: string[], by: 'step' | 'seconds'): Plot {
  const overlay = by === 'step' ? SOURCE : 'Published, in seconds of the authors’ machine';
  const lines = Object.entries(figures[figure])
    .filter(([method]) => methods.includes(method))
    .map(([method, { steps, error, seconds }]): Line => ({
      label: `${method}, as published`,
      overlay,
      colour: methodStyle(method).colour,
      marker: 'circle',
      points: error.map((y, i) => ({ x: by === 'step' ? 1 / steps[i] : seconds[i], y })),
    }));
  return { ...plot, lines: [...(plot.lines ?? []), ...lines] };
}
