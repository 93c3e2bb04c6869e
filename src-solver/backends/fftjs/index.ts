import { createEvaluator } from '../../formula/evaluate';
import { dependsOn, type Expression } from '../../formula/expression';
import { copyBlock, partsOf, unknownsOf } from '../../spectral/blocks';
import { modeCount, modeShape, pointCount, product } from '../../spectral/grid';
import { forEachMode } from '../../spectral/norms';
import { createSampler } from '../../spectral/sample';
import { withForces } from '../forces';
import {
  type Backend,
  type Equation,
  type Field,
  type LinearMap,
  type Modes,
  type Pointwise,
  variableOf,
  type Weight,
} from '../space';
import { createTransform } from './transform';

function plainModes({ grid, fields, kept }: Equation): Modes {
  const [shape, size, points] = [modeShape(grid), modeCount(grid), pointCount(grid)];
  const transform = createTransform(grid);
  const scratch = new Float64Array(size);
  const rooms: Float64Array[] = [];
  const tables = new Map<Weight, Float64Array>();
  const modesOf = (field: Field): Float64Array[] => partsOf(field.raw(), fields.length);
  const valuesIn = (all: Float64Array): Float64Array[] => partsOf(all, fields.length, points);

  function setValues(field: Field, values: Float64Array): void {
    modesOf(field).forEach((modes, k) => {
      copyBlock(shape, unknownsOf(grid, valuesIn(values)[k]), [modes, shape]);
      transform.analyse(modes);
    });
  }

  function getValues(field: Field, values: Float64Array): void {
    modesOf(field).forEach((modes, k) => {
      scratch.set(modes);
      transform.synthesise(scratch);
      copyBlock(shape, [scratch, shape], unknownsOf(grid, valuesIn(values)[k].fill(0)));
    });
  }

  function truncate(field: Field, keptShape: number[]): void {
    const block = scratch.subarray(0, product(keptShape));
    for (const modes of modesOf(field)) {
      copyBlock(keptShape, [modes, shape], [block, keptShape]);
      copyBlock(keptShape, [block, keptShape], [modes.fill(0), shape]);
    }
  }

  function pointwise(stems: string[], results: Expression[][]): Pointwise {
    while (rooms.length < stems.length) rooms.push(new Float64Array(fields.length * points));
    const sample = createSampler(grid, results.flat());
    const inputs = Object.fromEntries(
      stems.flatMap((stem, i) => valuesIn(rooms[i]).map((values, k) => [variableOf(stem, k), values])),
    );
    const durations = results.flat().some(dependsOn('s')) ? new Float64Array(points) : undefined;
    const outputs = results.flatMap((_, i) => valuesIn(rooms[i]));
    return (from, to, t, s = 0) => {
      from.forEach((field, i) => getValues(field, rooms[i]));
      sample({ ...inputs, t, s: durations?.fill(s) ?? 0 }, ...outputs);
      results.forEach((_, i) => {
        setValues(to[i], rooms[i]);
        if (kept) truncate(to[i], kept);
      });
    };
  }

  function tabulate(weight: Weight): Float64Array | number {
    if (typeof weight === 'number') return weight;
    if (!tables.has(weight)) {
      const table = new Float64Array(fields.length * size);
      fields.forEach(({ mass, speed }, k) =>
        forEachMode(
          grid,
          (index, k2) => (table[k * size + index] = weight(Math.sqrt(speed * speed * k2 + mass * mass))),
        ),
      );
      tables.set(weight, table);
    }
    return tables.get(weight) as Float64Array;
  }

  function prepare({ from, to }: LinearMap): () => void {
    const sources = from.map((field) => field.raw());
    const targets = to.map(([field]) => field.raw());
    const rows = to.map(([, weights]) => weights.map(tabulate));
    const sums = new Float64Array(rows.length);
    return () => {
      for (let mode = 0; mode < targets[0].length; mode++) {
        for (let row = 0; row < rows.length; row++) {
          let sum = 0;
          for (let i = 0; i < sources.length; i++) {
            const weight = rows[row][i];
            sum += (typeof weight === 'number' ? weight : weight[mode]) * sources[i][mode];
          }
          sums[row] = sum;
        }
        for (let row = 0; row < rows.length; row++) targets[row][mode] = sums[row];
      }
    };
  }

  return {
    grid,
    field() {
      const coefficients = new Float64Array(fields.length * size);
      return { raw: () => coefficients };
    },
    setValues,
    getValues,
    setCoefficients: (field, coefficients) => field.raw().set(coefficients),
    getCoefficients: (field, coefficients) => coefficients.set(field.raw()),
    pointwise,
    evaluator: createEvaluator,
    modeUpdate(...maps) {
      const stages = maps.map(prepare);
      return () => stages.forEach((stage) => stage());
    },
    dispose: () => tables.clear(),
  };
}

/** The plain back end, on fft.js: short enough to check by eye, and the twin that the fast one is tested against. */
export const fftjsBackend: Backend = (equation) => withForces(plainModes(equation), equation);
