import { type Expression, variable } from '../../formula/expression';
import { type Grid, pointCount, valueShape } from '../../spectral/grid';
import { createSampler } from '../../spectral/sample';
import { variableOf } from '../space';
import { Motion, Task } from './assembly/shared';
import { compile, type Operand, scratchOperand } from './compile';
import { Hoister } from './hoist';
import { type Address, allocateDoubles, doubles, type Kernel, LANES } from './kernel';
import type { Layout } from './layouts/layout';
import type { Crew } from './threads/crew';

/** The transforms write a few elements past the end of a tile. */
const TILE_SLACK = 4;
/** So many parts of the formulas may be tabulated, and more if they fit in so many doubles. */
const TABLES = { fewest: 2, doubles: 2 ** 24 };

/** In three dimensions a whole block stays in the cache, but there may be too few blocks to go round. */
const TO_SHEET = { whole: Task.toSheet, inStages: [Task.rowsToSheet, Task.layersToSheet] };
const TO_MODES = { whole: Task.toModes, inStages: [Task.layersToModes, Task.rowsToModes] };
const ITEMS_FOR_EACH_THREAD = 4;

/** Takes the address of each input's modes and of its sheet, by stem and field. */
export type Pipeline = (modes: Address[], sheets: Address[], t: number, s: number) => void;

/** Compiles the ways from modes through formulas back to modes (see assembly/force.ts), which share their variables. */
export class Pipelines {
  private readonly variables = new Map<string, Operand>();
  private readonly time: Operand;
  private readonly duration: Operand;
  private readonly hoister: Hoister;

  constructor(
    private readonly kernel: Kernel,
    private readonly layout: Layout,
    private readonly grid: Grid,
    private readonly crew: Crew,
  ) {
    this.time = this.declare('t', 1, Motion.uniform);
    this.duration = this.declare('s', 1, Motion.uniform);
    this.hoister = new Hoister(Math.max(TABLES.fewest, TABLES.doubles / pointCount(grid)));
  }

  tile(name: string): Operand {
    const { kernel, layout, variables } = this;
    if (!variables.has(name))
      variables.set(name, scratchOperand(kernel, layout.tileElements + TILE_SLACK, Motion.tile));
    return variables.get(name) as Operand;
  }

  create(stems: string[], results: Expression[][]): Pipeline {
    const { kernel, layout, time, duration, hoister, crew } = this;
    const count = results[0].length;
    const inputs = stems.flatMap((stem) => results[0].map((_, k) => this.tile(variableOf(stem, k))));
    // A lone field's results overwrite their inputs. With more inputs, one result could be another's bare input.
    const inPlace = count === 1 && stems.length === results.length;
    const targets = results.flat().map((_, i) => (inPlace ? inputs[i] : this.tile(`result ${i}`)));
    const operandOf = (name: string): Operand =>
      this.variables.get(name) ?? this.tabulate(name, hoister.parts.get(name) ?? variable(name));
    const program = compile(kernel, layout.tileElements, operandOf, hoister.rewrite(results.flat()), targets);
    const channels = inputs.reduceRight<Address[]>(
      (later, { address }, i) => [kernel.createChannel(address, targets[i]?.address ?? 0, later[0] ?? 0), ...later],
      [],
    );
    const force = kernel.createForce(layout.plan, channels[0], program);
    const parts = kernel.itemsOfChannel(Task.toSheet, layout.plan);
    const transform = ({ whole, inStages }: typeof TO_SHEET, fields: number): void => {
      if (this.grid.n.length < 3 || fields * parts >= ITEMS_FOR_EACH_THREAD * crew.threads) {
        crew.perform(kernel, whole, force, fields * parts);
      } else {
        for (const task of inStages)
          crew.perform(kernel, task, force, fields * kernel.itemsOfChannel(task, layout.plan));
      }
    };
    return (modes, sheets, t, s) => {
      kernel.setUniform(time.address, t);
      kernel.setUniform(duration.address, s);
      for (let i = 0; i < channels.length; i++) {
        const [stem, offset] = [Math.floor(i / count), (i % count) * fieldBytes(layout)];
        kernel.connect(channels[i], modes[stem] + offset, sheets[stem] + offset);
      }
      if (crew.threads === 1) return kernel.wholeForce(force, layout.strips);
      transform(TO_SHEET, inputs.length);
      crew.perform(kernel, Task.tiles, force, layout.strips);
      transform(TO_MODES, targets.length);
    };
  }

  private declare(name: string, elements: number, motion: Motion): Operand {
    const operand = { address: allocateDoubles(this.kernel, LANES * elements), motion };
    this.variables.set(name, operand);
    return operand;
  }

  /** Stores a function of the coordinates for every point, in the order of the tiles. */
  private tabulate(name: string, expression: Expression): Operand {
    const { layout, grid } = this;
    const [values, points] = [new Float64Array(pointCount(grid)), new Int32Array(LANES * layout.tileElements)];
    createSampler(grid, [expression])({ t: 0 }, values);
    const inner = valueShape(grid).reduce((position, size) => position * size + 1, 0);
    const operand = this.declare(name, layout.strips * layout.tileElements, Motion.grid);
    const table = doubles(this.kernel, operand.address, layout.strips * points.length);
    for (let strip = 0, at = 0; strip < layout.strips; strip++) {
      layout.points(strip, points);
      // Padding and walls get the value of an inner point, since a formula may have none on a wall.
      for (const point of points) table[at++] = values[point < 0 ? inner : point];
    }
    return operand;
  }
}

/** From one field of the equation to the next. */
export const fieldBytes = ({ elements, slack }: Layout): number => 8 * LANES * (elements + slack);
