import { pose } from '../../../src-solver/problem/pose';
import type { RunInput } from '../../../src-solver/run/input';
import { partsNamed } from '../../../src-solver/run/quantities';
import { namesOf } from '../../../src-solver/run/state';
import type { Spectrum } from '../../api/records';
import { COLOURS } from '../method-style';
import { extent } from './collections';
import { DASHES, type Line, type Plot } from './plot';

export const FLAT_SPECTRUM = 'The solution is constant in space.';

/** What is expanded in modes, if that is not the solution itself. */
export function spectrumCaption(input: RunInput): string | undefined {
  const [{ geometry }, { lift }] = [input.domain, pose(input)];
  if (!geometry && !lift) return undefined;
  return `The spectrum is that of ${geometry ? 'r times ' : ''}the solution${lift ? ', less the wall data' : ''}.`;
}

const PALETTE = Object.values(COLOURS);

/** A line for each field and each rate. Of several fields, the rates are dashed. */
export function spectrumPlot({ k, fields, u, v }: Spectrum): Plot {
  const all = { fields, u: Float64Array.from(u), v: Float64Array.from(v) };
  const names = namesOf(all).filter(({ part }) => part !== 'im');
  const lines = names.flatMap(({ name, rate }, field) =>
    [name, rate].map((label, order): Line => {
      const parts = partsNamed(all, label);
      const points = k
        .map((x, i) => ({ x, y: Math.hypot(...parts.map((part) => part[i])) }))
        .filter(({ x, y }) => x > 0 && y > 0 && y < Infinity);
      const style = names.length > 1 ? { colour: PALETTE[field], dash: DASHES[order] } : { colour: PALETTE[order] };
      return { label, detail: points.length > 0 ? '' : 'is constant', ...style, points };
    }),
  );
  const sizes = extent(...lines.map(({ points }) => points.map(({ y }) => y)));
  return {
    x: { label: 'wavenumber |k|', log: true },
    // What lies further below the largest coefficient is round-off.
    y: { label: 'amplitude', log: true, range: sizes && [Math.max(sizes[0], sizes[1] * 1e-19), sizes[1]] },
    lines,
  };
}
