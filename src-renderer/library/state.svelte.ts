import type { LibraryQuery } from '../../src-main/api/api';

export const KINDS = ['Studies', 'Runs'] as const;
export const PAGE_SIZE = 50;

export interface Sorting {
  sort: NonNullable<LibraryQuery['sort']>;
  descending: boolean;
}

/** What the library shows, kept while other screens are visited. */
class Browsing {
  #kind = $state<(typeof KINDS)[number]>('Studies');
  #filter = $state('');
  #sorting = $state.raw<Sorting>({ sort: 'created', descending: true });
  offset = $state(0);

  get kind(): (typeof KINDS)[number] {
    return this.#kind;
  }

  set kind(kind) {
    this.#kind = kind;
    this.sorting = { sort: 'created', descending: true };
  }

  get filter(): string {
    return this.#filter;
  }

  set filter(filter) {
    this.#filter = filter;
    this.offset = 0;
  }

  get sorting(): Sorting {
    return this.#sorting;
  }

  set sorting(sorting) {
    this.#sorting = sorting;
    this.offset = 0;
  }
}

export const browsing = new Browsing();
