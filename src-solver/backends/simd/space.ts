import { AXIS_NAMES, coordinates, type Grid, product, valueShape } from '../../spectral/grid';
import type { Equation, Field, LinearMap, Space } from '../space';
import { Motion } from './assembly/shared';
import { compile, type Operand } from './compile';
import { type Address, allocateDoubles, doubles, type Kernel, LANES } from './kernel';
import { planLayout } from './layouts';
import type { Layout } from './layouts/layout';
import { forEachBatch } from './layouts/terms';
import { Tables } from './tables';

interface KernelField extends Field {
  address: Address;
}

const addressOf = (field: Field): Address => (field as KernelField).address;

/** The transforms write a few elements past the end of a tile. */
const TILE_SLACK = 4;

export class SimdSpace implements Space {
  readonly grid: Grid;
  private readonly layout: Layout;
  private readonly tables: Tables;
  private readonly variables = new Map<string, Operand>();
  private readonly tile: Address;
  private readonly scratch: Address;
  private readonly points: Int32Array;
  private readonly pipeline: Address;
  private readonly forceProgram: Address;
  private readonly rateProgram: Address;
  /** A map that dealiases a field in place, or 0. */
  private readonly dealiasing: Address = 0;

  constructor(
    private readonly kernel: Kernel,
    equation: Equation,
    private release?: (kernel: Kernel) => void,
  ) {
    this.grid = equation.grid;
    const { plan, strips, tileElements } = (this.layout = planLayout(kernel, this.grid));
    this.points = new Int32Array(LANES * tileElements);
    const [u, v] = ['u', 'v'].map((name) => this.declare(name, tileElements + TILE_SLACK, Motion.tile));
    const time = this.declare('t', 1, Motion.uniform);
    this.tile = u.address;
    this.pipeline = kernel.createPipeline(plan, strips, u.address, v.address, time.address);
    const variable = (name: string): Operand => this.variables.get(name) ?? this.declareCoordinate(name);
    this.forceProgram = compile(kernel, tileElements, variable, [equation.f], [u]);
    this.rateProgram = compile(kernel, tileElements, variable, [equation.f, equation.rate], [u, v]);
    this.scratch = addressOf(this.field());
    this.tables = new Tables(kernel, this.layout, equation, this.scratch);
    if (equation.dealias) {
      this.dealiasing = kernel.createMap(1, 1, 0);
      kernel.setWeight(this.dealiasing, 0, 0, this.tables.dealiasingMask(), false);
    }
  }

  field(): Field {
    const { elements, slack } = this.layout;
    const address = allocateDoubles(this.kernel, LANES * (elements + slack));
    const field: KernelField = { address, raw: () => doubles(this.kernel, address, LANES * elements) };
    return field;
  }

  setValues(field: Field, values: Float64Array): void {
    const { kernel, layout, points } = this;
    const tile = doubles(kernel, this.tile, points.length);
    for (let strip = 0; strip < layout.strips; strip++) {
      layout.points(strip, points);
      for (let i = 0; i < points.length; i++) tile[i] = points[i] < 0 ? 0 : values[points[i]];
      kernel.storeTile(layout.plan, this.tile, addressOf(field), strip);
    }
    kernel.toModes(layout.plan, addressOf(field));
  }

  getValues(field: Field, values: Float64Array): void {
    const { kernel, layout, points } = this;
    const tile = doubles(kernel, this.tile, points.length);
    if (this.grid.boundary === 'dirichlet') values.fill(0);
    kernel.toSheet(layout.plan, addressOf(field), this.scratch);
    for (let strip = 0; strip < layout.strips; strip++) {
      kernel.loadTile(layout.plan, this.scratch, strip, this.tile);
      layout.points(strip, points);
      for (let i = 0; i < points.length; i++) if (points[i] >= 0) values[points[i]] = tile[i];
    }
  }

  setCoefficients(field: Field, coefficients: Float64Array): void {
    const raw = field.raw().fill(0);
    forEachBatch(this.layout, ({ count, indices, slots, factors }) => {
      for (let i = 0; i < count; i++) raw[slots[i]] += factors[i] * coefficients[indices[i]];
    });
  }

  getCoefficients(field: Field, coefficients: Float64Array): void {
    const raw = field.raw();
    coefficients.fill(0);
    forEachBatch(this.layout, ({ count, indices, slots, factors, shares }) => {
      for (let i = 0; i < count; i++) coefficients[indices[i]] += raw[slots[i]] / (factors[i] * shares[i]);
    });
  }

  force(u: Field, t: number, p: Field): void {
    this.kernel.force(this.pipeline, this.forceProgram, t, addressOf(u), addressOf(p), 0, 0);
    this.dealias(p);
  }

  forceAndRate(u: Field, v: Field, t: number, p: Field, q: Field): void {
    this.kernel.force(this.pipeline, this.rateProgram, t, addressOf(u), addressOf(p), addressOf(v), addressOf(q));
    this.dealias(p);
    this.dealias(q);
  }

  modeUpdate(...maps: LinearMap[]): () => void {
    const { kernel, tables } = this;
    tables.prepare(maps.flatMap(({ to }) => to.flatMap(([, weights]) => weights)));
    const first = maps.reduceRight((next, { from, to }) => {
      const map = kernel.createMap(from.length, to.length, next);
      from.forEach((field, input) => kernel.setInput(map, input, addressOf(field)));
      to.forEach(([field, weights], output) => {
        kernel.setOutput(map, output, addressOf(field));
        weights.forEach((w, input) => kernel.setWeight(map, output, input, tables.addressOf(w), typeof w === 'number'));
      });
      return map;
    }, 0);
    const { elements, paired } = this.layout;
    return () => kernel.applyMaps(first, elements, paired);
  }

  dispose(): void {
    this.release?.(this.kernel);
    this.release = undefined;
  }

  private dealias(field: Field): void {
    if (this.dealiasing === 0) return;
    this.kernel.setInput(this.dealiasing, 0, addressOf(field));
    this.kernel.setOutput(this.dealiasing, 0, addressOf(field));
    this.kernel.applyMaps(this.dealiasing, this.layout.elements, this.layout.paired);
  }

  private declare(name: string, elements: number, motion: Motion): Operand {
    const operand = { address: allocateDoubles(this.kernel, LANES * elements), motion };
    this.variables.set(name, operand);
    return operand;
  }

  /** Stores a coordinate for every point, in the order of the tiles. */
  private declareCoordinate(name: string): Operand {
    const { layout, points, grid } = this;
    const axis = (AXIS_NAMES as readonly string[]).indexOf(name);
    const positions = coordinates(grid)[axis];
    if (!positions) throw new Error(`The formula uses "${name}", which this grid does not have.`);
    const stride = product(valueShape(grid).slice(axis + 1));
    const operand = this.declare(name, layout.strips * layout.tileElements, Motion.grid);
    const table = doubles(this.kernel, operand.address, layout.strips * points.length);
    for (let strip = 0, at = 0; strip < layout.strips; strip++) {
      layout.points(strip, points);
      for (const point of points) table[at++] = positions[Math.floor(Math.max(point, 0) / stride) % positions.length];
    }
    return operand;
  }
}
