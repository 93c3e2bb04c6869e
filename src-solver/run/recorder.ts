import { toFunction } from '../formula/evaluate';
import type { Solution } from '../methods/method';
import { modeCount, pointCount } from '../spectral/grid';
import { valueAt } from '../spectral/interpolate';
import { integral, squaresOf } from '../spectral/norms';
import { createSampler } from '../spectral/sample';
import { formulaOf, variablesOf } from './equation';
import type { RunInput } from './input';
import { createPotential } from './potential';
import { finiteOrNull, type Series } from './state';

/** Two arrays, each as long as the grid values, that the recorder may overwrite. */
export type Scratch = [Float64Array, Float64Array];

const largest = (values: Float64Array): number => values.reduce((a, b) => Math.max(a, b));

export const emptySeries = ({ observe }: RunInput): Series => ({
  times: [],
  energy: [],
  observables: Object.fromEntries(Object.keys(observe).map((name) => [name, []])),
});

/** The function that appends the solution's energy and observables to a series. */
export function createRecorder(
  input: RunInput,
  solution: Solution,
  [first, second]: Scratch,
): (series: Series, t: number) => void {
  const { space } = solution;
  const { grid } = space;
  const { mass, speed, f } = input.equation;
  const potential = createPotential(grid, formulaOf(input, f, 'u'));
  const [uModes, vModes] = [first, second].map((array) => array.subarray(0, modeCount(grid)));

  const atPoints: [name: string, read: (t: number) => number][] = [];
  const onGrid: typeof atPoints = [];
  let sampled: Float64Array | undefined;
  for (const [name, observable] of Object.entries(input.observe)) {
    if ('at' in observable) {
      const value = toFunction(formulaOf(input, observable.value, 'u', 'v'), variablesOf(grid.n.length, 'u', 'v'));
      const interpolate = valueAt(grid, observable.at);
      atPoints.push([name, (t) => value(interpolate(uModes), interpolate(vModes), ...observable.at, t)]);
    } else {
      const sample = createSampler(grid, [
        formulaOf(input, 'max' in observable ? observable.max : observable.integral, 'u', 'v'),
      ]);
      const values = (sampled ??= new Float64Array(pointCount(grid)));
      const read = (t: number): number => {
        sample({ u: first, v: second, t }, values);
        return 'max' in observable ? largest(values) : integral(grid, values);
      };
      onGrid.push([name, read]);
    }
  }

  return (series, t) => {
    const append = ([name, read]: (typeof atPoints)[number]): number =>
      series.observables[name].push(finiteOrNull(read(t)));
    space.getCoefficients(solution.u, uModes);
    space.getCoefficients(solution.v, vModes);
    atPoints.forEach(append);
    const { l2, gradient } = squaresOf(grid, uModes);
    const quadratic = squaresOf(grid, vModes).l2 + speed ** 2 * gradient + mass ** 2 * l2;

    space.getValues(solution.u, first);
    potential(first, t, second);
    series.times.push(t);
    series.energy.push(finiteOrNull(quadratic / 2 - integral(grid, second)));

    if (onGrid.length > 0) space.getValues(solution.v, second);
    onGrid.forEach(append);
  };
}
