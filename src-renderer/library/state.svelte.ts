import type { LibraryQuery } from '../../src-main/api/api';

export const KINDS = ['Studies', 'Runs'] as const;
export const PAGE_SIZE = 50;

interface Sorting<Key> {
  sort: Key;
  descending: boolean;
}

/** Which rows of a table are on show. A new filter or order starts at the first page. */
export class Paging<Key> {
  #filter = $state('');
  #sorting: Sorting<Key>;
  offset = $state(0);

  constructor(sorting: Sorting<Key>) {
    this.#sorting = $state.raw(sorting);
  }

  get filter(): string {
    return this.#filter;
  }

  set filter(filter) {
    this.#filter = filter;
    this.offset = 0;
  }

  get sorting(): Sorting<Key> {
    return this.#sorting;
  }

  set sorting(sorting) {
    this.#sorting = sorting;
    this.offset = 0;
  }
}

const NEWEST_FIRST = { sort: 'created', descending: true } as const;

/** What the library shows, kept while other screens are visited. */
class Browsing extends Paging<NonNullable<LibraryQuery['sort']>> {
  #kind = $state<(typeof KINDS)[number]>('Studies');

  get kind(): (typeof KINDS)[number] {
    return this.#kind;
  }

  set kind(kind) {
    this.#kind = kind;
    this.sorting = NEWEST_FIRST;
  }
}

export const browsing = new Browsing(NEWEST_FIRST);
