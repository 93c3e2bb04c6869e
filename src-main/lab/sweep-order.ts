import { product } from '../../src-solver/spectral/grid';
import type { SweepAxis } from '../../src-solver/study/sweep';
import { unique } from '../figures/plots/collections';
import { count, pathName, valueText } from '../figures/plots/format';
import { axesOf, type SweepChoices } from '../figures/plots/sweep-choices';
import { factorsOf, levelsAmong } from '../figures/plots/sweep-samples';
import { spread } from '../figures/plots/sweep-thin';
import type { StudyRow } from '../store/rows';
import type { Store } from '../store/store';
import { runsAtPositions } from '../store/study-runs';
import { axesOfStudy } from './sweep-axes';
import type { SweepOrder } from './tasks/study-parts';

/** Columns or rows of a heat map. */
const MOST_CELLS_ACROSS = 2000;

/** So many of each axis's indices that they have at most `most` combinations. Short axes stay whole. */
function thinnedTogether(indices: number[][], most: number): number[][] {
  const kept = [...indices];
  const byLength = [...indices.keys()].sort((a, b) => indices[a].length - indices[b].length);
  byLength.forEach((axis, done) => {
    const share = Math.max(1, Math.floor(most ** (1 / (indices.length - done)) + 1e-9));
    kept[axis] = spread(indices[axis].length, share).map((k) => indices[axis][k]);
    most /= kept[axis].length;
  });
  return kept;
}

/** The last axis varies fastest. */
const positionsOf = (axes: SweepAxis[], indices: number[][]): number[] =>
  axes.reduce(
    (starts, { values }, axis) => starts.flatMap((start) => indices[axis].map((k) => start * values.length + k)),
    [0],
  );

/** Which combinations the chosen chart needs, or an even part of them that has about `mostRuns` runs. */
export function sweepOrder(
  store: Store,
  study: StudyRow,
  given: SweepChoices,
  mostRuns: number,
): { order: SweepOrder; runs: number; partial: boolean; notes: string[] } {
  const axes = axesOfStudy(store, study);
  const combinations = product(axes.map(({ values }) => values.length));
  const runsEach = Math.max(1, study.run_count / combinations);
  const ends = runsAtPositions(store, study.seq, unique([0, combinations - 1]));
  const factors = factorsOf({ sweepPaths: axes.map(({ path }) => path), runs: ends });
  const { x, y } = axesOf(factors, given);

  const choices = { ...given, held: { ...given.held } };
  const levels = new Map<string, string[]>();
  const notes: string[] = [];
  const needed = axes.map(({ path, values }, axis) => {
    if (path === x.key || path === y?.key) {
      if (!y || values.length <= MOST_CELLS_ACROSS) return [...values.keys()];
      notes.push(
        `Of ${count(values.length, 'value')} of ${pathName(path)}, ${count(MOST_CELLS_ACROSS, 'is', 'are')} drawn, evenly spread.`,
      );
      return spread(values.length, MOST_CELLS_ACROSS);
    }
    const { texts } = levelsAmong(values);
    levels.set(path, texts);
    const held = texts.find((text) => text === given.held[path]) ?? (factors[axis].kind === 'seed' ? null : texts[0]);
    choices.held[path] = held;
    return [...values.keys()].filter((k) => held === null || valueText(values[k]) === held);
  });

  const sizeOf = (indices: number[][]): number => product(indices.map(({ length }) => length));
  const fits = sizeOf(needed) * runsEach <= mostRuns;
  const kept = fits ? needed : thinnedTogether(needed, mostRuns / runsEach);
  return {
    order: { id: study.id, positions: positionsOf(axes, kept), choices, levels },
    runs: sizeOf(kept) * runsEach,
    partial: sizeOf(kept) < sizeOf(needed),
    notes,
  };
}
