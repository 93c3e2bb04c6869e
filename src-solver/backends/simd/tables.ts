import { dealiasedShape, modeShape, wavenumbers } from '../../spectral/grid';
import type { Equation, Weight } from '../space';
import { UPDATE_CHUNK } from './assembly/shared';
import { type Address, allocateDoubles, doubles, type Kernel, LANES } from './kernel';
import type { Layout } from './layouts/layout';

const NO_AXIS = Float64Array.of(0);

/** Tables with a number for each mode, in the order of a field. Padding gets 0. */
export class Tables {
  private readonly known = new Map<Weight, Address>();
  private readonly length: number;

  constructor(
    private readonly kernel: Kernel,
    private readonly layout: Layout,
    private readonly equation: Equation,
    /** A field's worth of memory to work in. */
    private readonly scratch: Address,
  ) {
    this.length = layout.elements * (layout.paired ? 2 : LANES);
  }

  /** Makes the tables that are not there yet. */
  prepare(weights: Weight[]): void {
    const { kernel, length } = this;
    let hasFrequencies = false;
    for (const weight of weights) {
      if (this.known.has(weight)) continue;
      const size = typeof weight === 'number' ? Math.min(length, UPDATE_CHUNK * LANES) : length;
      const address = allocateDoubles(kernel, size);
      const table = doubles(kernel, address, size);
      if (typeof weight === 'number') table.fill(weight);
      else {
        const frequencies = doubles(kernel, this.scratch, length);
        if (!hasFrequencies) this.writeFrequencies(frequencies);
        hasFrequencies = true;
        for (let i = 0; i < length; i++) if (frequencies[i] >= 0) table[i] = weight(frequencies[i]);
      }
      this.known.set(weight, address);
    }
  }

  addressOf(weight: Weight): Address {
    return this.known.get(weight) as Address;
  }

  /** 1 for the modes that dealiasing keeps. */
  dealiasingMask(): Address {
    const { grid } = this.equation;
    const kept = dealiasedShape(grid);
    const dropped = modeShape(grid).map((size, axis) => new Float64Array(size).fill(1, kept[axis]));
    const address = allocateDoubles(this.kernel, this.length);
    this.writeSums(doubles(this.kernel, address, this.length), dropped, (sum) => Number(sum === 0));
    return address;
  }

  /** ω, or −1 for padding. */
  private writeFrequencies(table: Float64Array): void {
    const { grid, mass, speed } = this.equation;
    const squares = wavenumbers(grid);
    for (const axis of squares) for (let i = 0; i < axis.length; i++) axis[i] *= axis[i];
    this.writeSums(table.fill(-1), squares, (k2) => Math.sqrt(speed * speed * k2 + mass * mass));
  }

  /** Gives each mode a function of the sum of one number from each axis. */
  private writeSums(table: Float64Array, axes: Float64Array[], finish: (sum: number) => number): void {
    const [x, y = NO_AXIS, z = NO_AXIS] = axes;
    const { paired } = this.layout;
    this.layout.forEachTerm((coefficient, slot) => {
      if (paired && slot & 2) return;
      const line = (coefficient / z.length) | 0;
      const sum = x[(line / y.length) | 0] + y[line % y.length] + z[coefficient % z.length];
      table[paired ? (slot >> 1) + (slot & 1) : slot] = finish(sum);
    });
  }
}
