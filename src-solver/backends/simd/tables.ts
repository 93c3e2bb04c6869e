import { basisOf, type Grid, harmonic, lowestWavenumber, modeShape } from '../../spectral/grid';
import type { FieldEquation, Weight } from '../space';
import { UPDATE_CHUNK } from './assembly/shared';
import { type Address, allocateDoubles, doubles, type Kernel, LANES } from './kernel';
import type { Layout } from './layouts/layout';
import { forEachBatch } from './layouts/terms';

const MOST_CACHE_BITS = 16;

/** In a box many modes share their ω, so a hash of its bits leads to the last place that may have the same. */
function tabulate(frequencies: Float64Array, functions: ((omega: number) => number)[], tables: Float64Array[]): void {
  const bits = new Int32Array(frequencies.buffer, frequencies.byteOffset, 2 * frequencies.length);
  const shift = Math.max(32 - MOST_CACHE_BITS, Math.clz32(frequencies.length));
  const lastPlace = new Int32Array(2 ** (32 - shift));
  for (let i = 0; i < frequencies.length; i++) {
    const omega = frequencies[i];
    if (omega < 0) continue;
    const hash = Math.imul(bits[2 * i] ^ bits[2 * i + 1], 0x9e3779b1) >>> shift;
    const last = lastPlace[hash];
    const seen = last < i && frequencies[last] === omega;
    for (let w = 0; w < tables.length; w++) tables[w][i] = seen ? tables[w][last] : functions[w](omega);
    lastPlace[hash] = i;
  }
}

/** Tables with a number for each mode, in the order of a field. Padding gets 0. */
export class Tables {
  private readonly known = new Map<Weight, Address>();
  private readonly length: number;

  constructor(
    private readonly kernel: Kernel,
    private readonly layout: Layout,
    private readonly equation: FieldEquation & { grid: Grid },
    /** A field's worth of memory to work in. */
    private readonly scratch: Address,
  ) {
    this.length = layout.elements * (layout.paired ? 2 : LANES);
  }

  /** Makes the tables that are not there yet. */
  prepare(weights: Weight[]): void {
    const { kernel, length } = this;
    const fresh = [...new Set(weights)].filter((weight) => !this.known.has(weight));
    for (const weight of fresh) {
      const size = typeof weight === 'number' ? Math.min(length, UPDATE_CHUNK * LANES) : length;
      const address = allocateDoubles(kernel, size);
      if (typeof weight === 'number') doubles(kernel, address, size).fill(weight);
      this.known.set(weight, address);
    }
    const functions = fresh.filter((weight) => typeof weight !== 'number');
    if (functions.length === 0) return;
    const frequencies = doubles(kernel, this.scratch, length);
    this.writeFrequencies(frequencies);
    tabulate(
      frequencies,
      functions,
      functions.map((weight) => doubles(kernel, this.addressOf(weight), length)),
    );
  }

  addressOf(weight: Weight): Address {
    return this.known.get(weight) as Address;
  }

  /** 1 for so many of the first coefficients on each axis. */
  mask([x, y = 1, z = 1]: number[]): Address {
    const address = allocateDoubles(this.kernel, this.length);
    this.write(doubles(this.kernel, address, this.length), (i, j, l) => Number(i < x && j < y && l < z));
    return address;
  }

  /** ω, or −1 for padding. */
  private writeFrequencies(table: Float64Array): void {
    const { grid, mass, speed } = this.equation;
    const axes = grid.n.map((_, axis) => ({ unit: lowestWavenumber(grid, axis), basis: basisOf(grid, axis) }));
    const none = { ...axes[0], unit: 0 };
    const [x, y = none, z = none] = axes;
    function square({ unit, basis }: typeof x, index: number): number {
      const k = unit * harmonic(basis, index);
      return k * k;
    }
    this.write(table.fill(-1), (i, j, l) =>
      Math.sqrt(speed * speed * (square(x, i) + square(y, j) + square(z, l)) + mass * mass),
    );
  }

  /** Gives each mode a function of its coefficient's index on each axis. */
  private write(table: Float64Array, valueAt: (i: number, j: number, l: number) => number): void {
    const [, y = 1, z = 1] = modeShape(this.equation.grid);
    const { paired } = this.layout;
    forEachBatch(this.layout, ({ count, indices, slots }) => {
      for (let term = 0; term < count; term++) {
        const slot = slots[term];
        if (paired && slot & 2) continue;
        const line = (indices[term] / z) | 0;
        table[paired ? (slot >> 1) + (slot & 1) : slot] = valueAt((line / y) | 0, line % y, indices[term] % z);
      }
    });
  }
}
