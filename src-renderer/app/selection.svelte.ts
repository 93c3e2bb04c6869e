import { unique } from '../../src-main/figures/plots/collections';

export interface Item {
  id: string;
  label: string;
  /** Of a run, the study that it belongs to. */
  studyId?: string;
}

export const MOST_COMPARED = 8;

/** The studies and runs picked for comparing, from any screen. */
class Selection {
  items = $state.raw<Item[]>([]);
  ids = $derived(this.items.map(({ id }) => id));
  studyIds = $derived(unique(this.items.map(({ id, studyId }) => studyId ?? id)));

  has(id: string): boolean {
    return this.ids.includes(id);
  }

  remove(id: string): void {
    this.items = this.items.filter((item) => item.id !== id);
  }

  /** What was deleted cannot be compared, nor can its runs. */
  forget(id: string): void {
    this.items = this.items.filter((item) => item.id !== id && item.studyId !== id);
  }

  toggle(item: Item): void {
    if (this.has(item.id)) this.remove(item.id);
    else this.items = [...this.items, item];
  }
}

export const selection = new Selection();
