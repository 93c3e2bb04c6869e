import { LANES } from '../kernel';
import type { Layout } from './layout';
import { forEachBatch, type Terms } from './terms';

/** Fields of up to so many doubles keep their maps, once they have been read so many times. */
const KEPT = { doubles: 2 ** 17, reads: 4 };

type Batch = Pick<Terms, 'count' | 'indices' | 'slots' | 'factors' | 'shares'>;

function addTerms({ count, indices, slots, factors, shares }: Batch, raw: Float64Array, out: Float64Array): void {
  for (let i = 0; i < count; i++) out[indices[i]] += raw[slots[i]] / (factors[i] * shares[i]);
}

/** Reads a layout's fields in the common order. Working out where each number lies costs more than moving it. */
export class Reader {
  private readonly isSmall: boolean;
  private reads = 0;
  private batches?: Batch[];
  private readonly room: Int32Array;
  private readonly points: Int32Array[] = [];

  constructor(private readonly layout: Layout) {
    this.isSmall = LANES * layout.elements <= KEPT.doubles;
    this.room = new Int32Array(LANES * layout.tileElements);
  }

  private get keepsMaps(): boolean {
    return this.isSmall && this.reads > KEPT.reads;
  }

  coefficients(raw: Float64Array, out: Float64Array): void {
    out.fill(0);
    this.reads++;
    if (!this.keepsMaps) return forEachBatch(this.layout, (batch) => addTerms(batch, raw, out));
    for (const batch of (this.batches ??= this.listBatches())) addTerms(batch, raw, out);
  }

  private listBatches(): Batch[] {
    const batches: Batch[] = [];
    forEachBatch(this.layout, ({ count, indices, slots, factors, shares }) =>
      batches.push({
        count,
        indices: indices.slice(0, count),
        slots: slots.slice(0, count),
        factors: factors.slice(0, count),
        shares: shares.slice(0, count),
      }),
    );
    return batches;
  }

  /** Puts a strip's tile among the grid values. */
  scatter(strip: number, tile: Float64Array, values: Float64Array): void {
    const points = this.points[strip] ?? this.listPoints(strip);
    for (let i = 0; i < points.length; i++) if (points[i] >= 0) values[points[i]] = tile[i];
  }

  private listPoints(strip: number): Int32Array {
    this.layout.points(strip, this.room);
    return this.keepsMaps ? (this.points[strip] = this.room.slice()) : this.room;
  }
}
