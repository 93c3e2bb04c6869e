const BATCH = 1024;

/**
 * How coefficients and fields are related. A term says that the basis function at a coefficient's index puts a
 * factor at one slot (double) of a field. A function has `shares` terms, and is orthogonal there to all others.
 * Terms are handed over in batches: a list of all would outweigh the field, and a call for each would be slow.
 */
export class Terms {
  count = 0;
  readonly indices = new Int32Array(BATCH);
  readonly slots = new Int32Array(BATCH);
  readonly factors = new Float64Array(BATCH);
  readonly shares = new Int32Array(BATCH);
  use: (batch: Terms) => void = () => {};

  add(index: number, slot: number, factor: number, shares: number): void {
    const i = this.count++;
    this.indices[i] = index;
    this.slots[i] = slot;
    this.factors[i] = factor;
    this.shares[i] = shares;
    if (this.count === BATCH) this.flush();
  }

  flush(): void {
    this.use(this);
    this.count = 0;
  }
}

const terms = new Terms();

export function forEachBatch(layout: { listTerms(terms: Terms): void }, use: (batch: Terms) => void): void {
  const idle = terms.use;
  terms.use = use;
  layout.listTerms(terms);
  terms.flush();
  terms.use = idle;
}
