import { copyBlock, unknownsOf } from '../../spectral/blocks';
import { dealiasedShape, modeCount, modeShape, pointCount, product } from '../../spectral/grid';
import { forEachMode } from '../../spectral/norms';
import { createSampler } from '../../spectral/sample';
import type { Backend, Field, LinearMap, Weight } from '../space';
import { createTransform } from './transform';

/** The plain back end, on fft.js: short enough to check by eye, and the twin that the fast one is tested against. */
export const fftjsBackend: Backend = ({ grid, mass, speed, dealias, f, rate }) => {
  const [shape, size] = [modeShape(grid), modeCount(grid)];
  const transform = createTransform(grid);
  const [sampleForce, sampleForceAndRate] = [createSampler(grid, [f]), createSampler(grid, [f, rate])];
  const [uValues, vValues] = [new Float64Array(pointCount(grid)), new Float64Array(pointCount(grid))];
  const scratch = new Float64Array(size);
  const keptShape = dealiasedShape(grid);
  const kept = new Float64Array(dealias ? product(keptShape) : 0);
  const tables = new Map<Weight, Float64Array>();

  function setValues(field: Field, values: Float64Array): void {
    copyBlock(shape, unknownsOf(grid, values), [field.raw(), shape]);
    transform.analyse(field.raw());
  }

  function getValues(field: Field, values: Float64Array): void {
    scratch.set(field.raw());
    transform.synthesise(scratch);
    copyBlock(shape, [scratch, shape], unknownsOf(grid, values.fill(0)));
  }

  function setForce(field: Field, values: Float64Array): void {
    setValues(field, values);
    if (!dealias) return;
    copyBlock(keptShape, [field.raw(), shape], [kept, keptShape]);
    copyBlock(keptShape, [kept, keptShape], [field.raw().fill(0), shape]);
  }

  function tabulate(weight: Weight): Float64Array | number {
    if (typeof weight === 'number') return weight;
    if (!tables.has(weight)) {
      const table = new Float64Array(size);
      forEachMode(grid, (index, k2) => (table[index] = weight(Math.sqrt(speed * speed * k2 + mass * mass))));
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
      for (let mode = 0; mode < size; mode++) {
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
      const coefficients = new Float64Array(size);
      return { raw: () => coefficients };
    },
    setValues,
    getValues,
    setCoefficients: (field, coefficients) => field.raw().set(coefficients),
    getCoefficients: (field, coefficients) => coefficients.set(field.raw()),
    force(u, t, p) {
      getValues(u, uValues);
      sampleForce({ u: uValues, t }, uValues);
      setForce(p, uValues);
    },
    forceAndRate(u, v, t, p, q) {
      getValues(u, uValues);
      getValues(v, vValues);
      sampleForceAndRate({ u: uValues, v: vValues, t }, uValues, vValues);
      setForce(p, uValues);
      setForce(q, vValues);
    },
    modeUpdate(...maps) {
      const stages = maps.map(prepare);
      return () => stages.forEach((stage) => stage());
    },
    dispose: () => tables.clear(),
  };
};
