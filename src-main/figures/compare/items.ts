import type { Comparison, RunDetail, RunRecord, StudyRecord } from '../../api/records';
import { type Colour, COLOURS } from '../method-style';
import { DASHES } from '../plots/plot';

export type Item = Comparison['items'][number];

/** An item, at its place in the comparison, with the run that stands for it. */
export interface Entrant {
  index: number;
  item: Item;
  run: RunDetail;
}

export const letter = (index: number): string => String.fromCharCode(65 + (index % 26));

export const recordOf = (item: Item): RunDetail | StudyRecord => (item.kind === 'run' ? item.run : item.study);

export const runsOf = (item: Item): RunRecord[] => (item.kind === 'run' ? [item.run] : item.study.runs);

export const isDoubted = ({ run }: Entrant): boolean => run.doubts.length > 0;

export const nameOf = (item: Item): string =>
  item.kind === 'run' ? item.run.name || item.run.studyName : item.study.name;

const { blue, vermilion, green, pink, orange, indigo, sky, ink } = COLOURS;
const ITEM_COLOURS = [blue, vermilion, green, pink, orange, indigo, sky, ink];

/** An item has this colour in every panel. */
export const colourOf = (index: number): Colour => ITEM_COLOURS[index % ITEM_COLOURS.length];

/** The dashes keep curves that coincide in sight, and tell them apart in black and white. */
export const styleOf = (index: number): { colour: Colour; dash: number[] } => ({
  colour: colourOf(index),
  dash: DASHES[index % DASHES.length],
});

/** The entrant that is subtracted from the others: the one that was chosen, or the first. */
export const baseOf = <T extends Entrant>(entrants: T[], id: string | undefined): T =>
  entrants.find(({ item }) => recordOf(item).id === id) ?? entrants[0];

export const minus = (entrant: Entrant, base: Entrant): string => `${letter(entrant.index)} − ${letter(base.index)}`;
