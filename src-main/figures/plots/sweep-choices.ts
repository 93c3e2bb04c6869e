import { product } from '../../../src-solver/spectral/grid';
import type { RunRecord } from '../../api/records';
import { groupBy } from './collections';
import { valueText } from './format';
import { type Factor, levelsOf, methodInCombination } from './sweep-samples';

/** What the user picked; whatever is absent has its default. */
export interface SweepChoices {
  result?: string;
  x?: string;
  /** The second parameter of a heat map; empty for a curve. */
  y?: string;
  method?: string;
  logX?: boolean;
  logResult?: boolean;
  /** The value at which each other factor is held; null for all seeds, or for the finest resolution. */
  held: Record<string, string | null | undefined>;
}

/** Two parameters make a heat map, and one a curve. */
export function axesOf(factors: Factor[], choices: SweepChoices): { x: Factor; y: Factor | undefined } {
  const ofKind = (kind: Factor['kind']): Factor[] => factors.filter((factor) => factor.kind === kind);
  const x =
    factors.find(({ key }) => key === choices.x) ?? [...ofKind('parameter'), ...ofKind('resolution'), ...factors][0];
  const candidates = choices.y === undefined ? ofKind('parameter') : factors.filter(({ key }) => key === choices.y);
  return { x, y: candidates.find((factor) => factor !== x) };
}

export function heldValue(factor: Factor, runs: RunRecord[], { held }: SweepChoices): string | null {
  return held[factor.key] ?? (factor.kind === 'parameter' ? levelsOf(factor, runs).texts[0] : null);
}

/** The runs at the held values of the factors that are on no axis. */
export function runsAt(runs: RunRecord[], others: Factor[], choices: SweepChoices): RunRecord[] {
  return others.reduce((kept, factor) => {
    const value = heldValue(factor, runs, choices);
    if (value !== null) return kept.filter((run) => valueText(factor.of(run)) === value);
    if (factor.kind === 'seed') return kept;
    const size = (run: RunRecord): number => (factor.key === ':steps' ? run.steps : product(run.n));
    return groupBy(kept, methodInCombination).flatMap((group) => {
      const finest = group.reduce((most, run) => Math.max(most, size(run)), 0);
      return group.filter((run) => size(run) === finest);
    });
  }, runs);
}

/** Whether positive values lie more evenly on a logarithmic axis, as those of a geometric range do. */
export function suitsLog(sorted: number[] | null): boolean {
  if (!sorted || sorted.length < 3 || sorted[0] <= 0) return false;
  const [least, middle, greatest] = [sorted[0], sorted[sorted.length >> 1], sorted[sorted.length - 1]];
  return greatest / least >= 8 && middle < least + 0.36 * (greatest - least);
}
