// The grid is too coarse once its finest modes hold a noticeable share of a field's wave energy.
import type { Backend } from '../backends/space';
import { unresolvedData } from '../run/data-warnings';
import type { Doubt } from '../run/findings';
import { fieldNames, type RunInput } from '../run/input';
import type { WaveEnergy } from '../spectral/wave-energy';
import { firstAbove, noPeaks, notePeak, type Peaks } from './peaks';
import { percent, shown } from './words';

/** That share comes with an error of some 1e-3 in u. Data that are rough on purpose keep the tail that they begin with. */
const TAIL = { share: 1e-4, growth: 10 };

export interface ResolutionWatch {
  /** The tails of all fields at the start. */
  initial: number | null;
  /** For each of the user's fields; both parts of a complex one count together. */
  fields: { waves: number; tail: Peaks }[];
}

const namesOf = (input: RunInput): string[] => [...new Set(fieldNames(input).map(({ name }) => name))];

export const watchResolution = (input: RunInput): ResolutionWatch => ({
  initial: null,
  fields: namesOf(input).map(() => ({ waves: 0, tail: noPeaks() })),
});

const total = (parts: WaveEnergy[], key: keyof WaveEnergy): number => parts.reduce((sum, part) => sum + part[key], 0);

export function noteResolution(watch: ResolutionWatch, t: number, energies: WaveEnergy[]): void {
  if (!Number.isFinite(total(energies, 'whole'))) return;
  watch.initial ??= total(energies, 'tail');
  const size = energies.length / watch.fields.length;
  watch.fields.forEach((field, k) => {
    const parts = energies.slice(k * size, (k + 1) * size);
    field.waves = Math.max(field.waves, total(parts, 'waves'));
    notePeak(field.tail, t, total(parts, 'tail'));
  });
}

/** A step that is too long fills the finest modes too, so it is to be mended first. */
export function resolutionDoubt(
  watch: ResolutionWatch,
  input: RunInput,
  backend: Backend,
  noise: number,
  isStepInDoubt: boolean,
): Doubt | null {
  const names = namesOf(input);
  for (const [k, { waves, tail }] of watch.fields.entries()) {
    const level = Math.max(TAIL.share * waves, noise);
    if (tail.largest <= level) continue;
    const grown = firstAbove(tail, Math.max(level, TAIL.growth * (watch.initial ?? 0)));
    if (grown === null && unresolvedData(input, backend).size === 0) continue;
    const fault =
      grown === null
        ? `does not resolve ${names[k]} from the start`
        : `no longer resolves ${names[k]} by t = ${shown(grown, 3)}`;
    const remedy = isStepInDoubt ? 'If this stays with a smaller step, raise domain.n.' : 'Raise domain.n.';
    const message =
      `The grid, n = ${input.domain.n.join(' × ')}, ${fault}: ` +
      `the highest fifth of its modes reached ${percent(tail.largest / waves)} of the wave energy. ${remedy}`;
    return { kind: 'resolution', message };
  }
  return null;
}
