export interface Item {
  id: string;
  label: string;
}

export const MOST_COMPARED = 8;

/** The studies and runs picked for comparing, from any screen. */
class Selection {
  items = $state.raw<Item[]>([]);
  ids = $derived(this.items.map(({ id }) => id));

  has(id: string): boolean {
    return this.ids.includes(id);
  }

  remove(id: string): void {
    this.items = this.items.filter((item) => item.id !== id);
  }

  toggle(item: Item): void {
    if (this.has(item.id)) this.remove(item.id);
    else this.items = [...this.items, item];
  }
}

export const selection = new Selection();
