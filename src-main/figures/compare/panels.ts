import type { Plot } from '../plots/plot';
import type { Panel } from '../print/sheet';
import type { Entrant } from './items';

export interface ItemPanel extends Panel {
  /** The index of the item that it shows, if it shows one. */
  item?: number;
}

/** The charts of one tab, and what must be said beside them. */
export interface Charts {
  panels: ItemPanel[];
  notes: string[];
}

export const colouredAs = ({ index }: Entrant, title: string, plot: Plot): ItemPanel => ({ title, plot, item: index });
