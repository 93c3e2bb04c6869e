import type { Evaluator } from '../../formula/evaluate';
import type { Expression } from '../../formula/expression';
import { partsOf } from '../../spectral/blocks';
import { type Grid, modeCount, pointCount } from '../../spectral/grid';
import { type Equation, type Field, type LinearMap, type Modes, type Pointwise } from '../space';
import { Task, UPDATE_CHUNK } from './assembly/shared';
import { kernelEvaluator } from './evaluator';
import { type Address, doubles, type Kernel, LANES } from './kernel';
import { planLayout } from './layouts';
import type { Layout } from './layouts/layout';
import { Reader } from './layouts/reader';
import { forEachBatch } from './layouts/terms';
import { fieldBytes, Pipelines } from './pipeline';
import { Tables } from './tables';
import type { Crew } from './threads/crew';

interface KernelField extends Field {
  /** Of each field of the equation. */
  addresses: Address[];
}

const addressesOf = (field: Field): Address[] => (field as KernelField).addresses;
const startOf = (field: Field): Address => addressesOf(field)[0];

export class SimdModes implements Modes {
  readonly grid: Grid;
  private readonly layout: Layout;
  /** Of each field of the equation. Those with the same ω share theirs. */
  private readonly tables: Tables[];
  private readonly pipelines: Pipelines;
  private readonly tile: Address;
  private readonly scratch: Address;
  private readonly points: Int32Array;
  private readonly reader: Reader;
  /** A map that dealiases a field in place, or 0. */
  private readonly dealiasing: Address = 0;

  constructor(
    private readonly kernel: Kernel,
    private readonly crew: Crew,
    { grid, fields, kept }: Equation,
    private release?: (kernel: Kernel) => void,
  ) {
    this.grid = grid;
    this.layout = planLayout(kernel, grid);
    this.points = new Int32Array(LANES * this.layout.tileElements);
    this.reader = new Reader(this.layout);
    this.pipelines = new Pipelines(kernel, this.layout, grid, crew);
    this.tile = this.pipelines.tile('u').address;
    this.scratch = kernel.allocate(fieldBytes(this.layout));
    const own = fields.map((field) => new Tables(kernel, this.layout, { grid, ...field }, this.scratch));
    this.tables = fields.map((a) => own[fields.findIndex((b) => a.mass === b.mass && a.speed === b.speed)]);
    if (kept) {
      this.dealiasing = kernel.createMap(this.layout.elements, this.layout.paired, 1, 1, 0);
      kernel.setWeight(this.dealiasing, 0, 0, this.tables[0].mask(kept), false);
    }
  }

  field(): Field {
    const { kernel, layout, tables } = this;
    const start = kernel.allocate(tables.length * fieldBytes(layout));
    const addresses = tables.map((_, k) => start + k * fieldBytes(layout));
    const length = ((tables.length - 1) * fieldBytes(layout)) / 8 + LANES * layout.elements;
    const field: KernelField = { addresses, raw: () => doubles(kernel, start, length) };
    return field;
  }

  /** Pairs each field of the equation with its part of an array for all of them. */
  private parts(field: Field, all: Float64Array, length: number): [Address, Float64Array][] {
    return partsOf(all, this.tables.length, length).map((part, k) => [addressesOf(field)[k], part]);
  }

  setValues(field: Field, all: Float64Array): void {
    const { kernel, layout, points } = this;
    const tile = doubles(kernel, this.tile, points.length);
    for (const [address, values] of this.parts(field, all, pointCount(this.grid))) {
      for (let strip = 0; strip < layout.strips; strip++) {
        layout.points(strip, points);
        for (let i = 0; i < points.length; i++) tile[i] = points[i] < 0 ? 0 : values[points[i]];
        kernel.storeTile(layout.plan, this.tile, address, strip);
      }
      kernel.toModes(layout.plan, address);
    }
  }

  getValues(field: Field, all: Float64Array): void {
    const { kernel, layout, points } = this;
    const tile = doubles(kernel, this.tile, points.length);
    for (const [address, values] of this.parts(field, all, pointCount(this.grid))) {
      if (modeCount(this.grid) < values.length) values.fill(0);
      kernel.toSheet(layout.plan, address, this.scratch);
      for (let strip = 0; strip < layout.strips; strip++) {
        kernel.loadTile(layout.plan, this.scratch, strip, this.tile);
        this.reader.scatter(strip, tile, values);
      }
    }
  }

  setCoefficients(field: Field, all: Float64Array): void {
    for (const [address, coefficients] of this.parts(field, all, modeCount(this.grid))) {
      const raw = doubles(this.kernel, address, LANES * this.layout.elements).fill(0);
      forEachBatch(this.layout, ({ count, indices, slots, factors }) => {
        for (let i = 0; i < count; i++) raw[slots[i]] += factors[i] * coefficients[indices[i]];
      });
    }
  }

  getCoefficients(field: Field, all: Float64Array): void {
    for (const [address, coefficients] of this.parts(field, all, modeCount(this.grid))) {
      this.reader.coefficients(doubles(this.kernel, address, LANES * this.layout.elements), coefficients);
    }
  }

  pointwise(stems: string[], results: Expression[][]): Pointwise {
    const pipeline = this.pipelines.create(stems, results);
    return (from, to, t, s = 0) => {
      pipeline(from.map(startOf), to.map(startOf), t, s);
      if (this.dealiasing !== 0) results.forEach((_, i) => this.dealias(to[i]));
    };
  }

  evaluator(expressions: Expression[], capacity: number): Evaluator {
    return kernelEvaluator(this.kernel, expressions, capacity);
  }

  modeUpdate(...maps: LinearMap[]): () => void {
    const { kernel, layout } = this;
    const chains = this.tables.map((tables, k) => {
      tables.prepare(maps.flatMap(({ to }) => to.flatMap(([, weights]) => weights)));
      return maps.reduceRight((next, { from, to }) => {
        const map = kernel.createMap(layout.elements, layout.paired, from.length, to.length, next);
        from.forEach((field, input) => kernel.setInput(map, input, addressesOf(field)[k]));
        to.forEach(([field, weights], output) => {
          kernel.setOutput(map, output, addressesOf(field)[k]);
          weights.forEach((w, input) =>
            kernel.setWeight(map, output, input, tables.addressOf(w), typeof w === 'number'),
          );
        });
        return map;
      }, 0);
    });
    return () => {
      for (const first of chains) this.applyMaps(first);
    };
  }

  dispose(): void {
    this.release?.(this.kernel);
    this.release = undefined;
  }

  private applyMaps(first: Address): void {
    this.crew.perform(this.kernel, Task.maps, first, Math.ceil(this.layout.elements / UPDATE_CHUNK));
  }

  private dealias(field: Field): void {
    for (const address of addressesOf(field)) {
      this.kernel.setInput(this.dealiasing, 0, address);
      this.kernel.setOutput(this.dealiasing, 0, address);
      this.applyMaps(this.dealiasing);
    }
  }
}
