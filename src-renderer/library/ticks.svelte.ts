/* eslint-disable svelte/prefer-svelte-reactivity -- A set is replaced whole, since it may hold 100,000 ids. */
import type { Item } from '../app/selection.svelte';

/** The rows ticked in one table, to be tagged, deleted or exported together. They are not the choice for Compare. */
export class Ticks {
  #ids = $state.raw<ReadonlySet<string>>(new Set());
  /** Where a shift-click's range starts. */
  #anchor = '';
  /** The rows that were on show when they were ticked. */
  readonly #seen: Record<string, Item | undefined> = {};
  readonly #rows: () => Item[];

  /** Ticks outlast a change of page or order but not of `scope`, so that a filter cannot hide what is to be deleted. */
  constructor(rows: () => Item[], scope: () => string) {
    this.#rows = rows;
    const current = $derived(scope());
    $effect.pre(() => {
      void current;
      this.clear();
    });
  }

  get ids(): string[] {
    return [...this.#ids];
  }

  get size(): number {
    return this.#ids.size;
  }

  get items(): Item[] {
    return this.ids.map((id) => this.#seen[id] ?? { id, label: id });
  }

  /** How much of the page on show is ticked. */
  get page(): 'none' | 'some' | 'all' {
    const ticked = this.#rows().filter(({ id }) => this.has(id)).length;
    return ticked === 0 ? 'none' : ticked < this.#rows().length ? 'some' : 'all';
  }

  has(id: string): boolean {
    return this.#ids.has(id);
  }

  set(ids: string[], ticked: boolean): void {
    for (const row of this.#rows()) this.#seen[row.id] = row;
    const changed: ReadonlySet<string> = new Set(ids);
    this.#ids = new Set(ticked ? [...this.#ids, ...ids] : this.ids.filter((id) => !changed.has(id)));
  }

  /** With `range`, the rows from the last one clicked follow this one. */
  toggle(id: string, range: boolean): void {
    const ids = this.#rows().map((row) => row.id);
    const [here, start] = [ids.indexOf(id), range ? ids.indexOf(this.#anchor) : -1];
    this.set(start < 0 ? [id] : ids.slice(Math.min(here, start), Math.max(here, start) + 1), !this.has(id));
    this.#anchor = id;
  }

  togglePage(): void {
    const ids = this.#rows().map(({ id }) => id);
    this.set(ids, this.page !== 'all');
  }

  clear(): void {
    this.#ids = new Set();
    this.#anchor = '';
  }
}
