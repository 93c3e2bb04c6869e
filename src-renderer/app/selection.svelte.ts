import { type ComparisonView, comparisonView, type PickedItem, type SavedComparison } from '../../src-main/api/compare';
import { unique } from '../../src-main/figures/plots/collections';
import { attempt } from './notices.svelte';
import { api, subscribe } from './service';

export { MOST_COMPARED } from '../../src-main/api/compare';
export type Item = PickedItem;

const PREFERENCE = 'comparison';
/** Playback changes the view many times a second. */
const KEEP_MILLISECONDS = 300;

/** The current comparison: the studies and runs picked on any screen, and what is shown of them. It outlasts a restart. */
class Selection {
  /** That of the saved comparison that it came from, if any. */
  name = $state('');
  view = $state.raw<ComparisonView>({});
  /** A deleted item keeps its place until others are picked, so that Undo brings it back. */
  #picked = $state.raw<(Item & { deleted?: boolean })[]>([]);
  #items = $derived(this.#picked.filter(({ deleted }) => !deleted));
  #timer: ReturnType<typeof setTimeout> | undefined;

  ids = $derived(this.#items.map(({ id }) => id));
  studyIds = $derived(unique(this.#items.map(({ id, studyId }) => studyId ?? id)));
  deletedCount = $derived(this.#picked.length - this.#items.length);

  get items(): Item[] {
    return this.#items;
  }

  /** Starts a new comparison. */
  set items(items: Item[]) {
    [this.name, this.view, this.#picked] = ['', {}, items];
    this.#keep();
  }

  has(id: string): boolean {
    return this.ids.includes(id);
  }

  remove(id: string): void {
    this.#change(this.#items.filter((item) => item.id !== id));
  }

  toggle(item: Item): void {
    if (this.has(item.id)) this.remove(item.id);
    else this.#change([...this.#items, item]);
  }

  /** What was deleted cannot be compared, nor can its runs. */
  forget(id: string): void {
    this.#picked = this.#picked.map((item) =>
      item.id === id || item.studyId === id ? { ...item, deleted: true } : item,
    );
  }

  show(change: ComparisonView): void {
    this.view = { ...this.view, ...change };
    if ('time' in change) this.#timer ??= setTimeout(() => this.#keep(), KEEP_MILLISECONDS);
    else this.#keep();
  }

  async save(name: string): Promise<void> {
    await api.saveComparison(name, this.ids, this.view);
    this.name = name;
    this.#change(this.#items);
  }

  async open(saved: Omit<SavedComparison, 'saved'>): Promise<void> {
    await this.#take(saved);
    this.#keep();
  }

  async load(): Promise<void> {
    subscribe((event) => event.type === 'changed' && event.studyId === null && void attempt(() => this.#refresh()));
    const kept = JSON.parse((await api.preference(PREFERENCE)) ?? 'null') as Omit<SavedComparison, 'saved'> | null;
    if (kept) await this.#take({ ...kept, view: comparisonView.safeParse(kept.view).data ?? {} });
  }

  async #take({ name, ids, view }: Omit<SavedComparison, 'saved'>): Promise<void> {
    const picked = await this.#lookUp(ids);
    [this.name, this.view, this.#picked] = [name, view, picked];
  }

  async #lookUp(ids: string[]): Promise<(Item & { deleted?: boolean })[]> {
    const found = await api.pickedItems(ids);
    return ids.map((id) => found.find((item) => item.id === id) ?? { id, label: id, deleted: true });
  }

  /** Items may be renamed, deleted or restored, also by another program. */
  async #refresh(): Promise<void> {
    const before = this.#picked;
    if (before.length === 0) return;
    const picked = await this.#lookUp(before.map(({ id }) => id));
    if (this.#picked === before) this.#picked = picked;
  }

  #change(items: Item[]): void {
    if (items.length === 0) [this.name, this.view] = ['', {}];
    this.#picked = items;
    this.#keep();
  }

  #keep(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const kept = { name: this.name, ids: this.#picked.map(({ id }) => id), view: this.view };
    void attempt(() => api.setPreference(PREFERENCE, JSON.stringify(kept)));
  }
}

export const selection = new Selection();
