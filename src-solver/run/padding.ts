// Dealiasing by padding. The fields live on a finer grid, where only the modes of the study's own grid are ever set.
import type { Backend, Equation, Field, Space } from '../backends/space';
import { copyBlock, partsOf } from '../spectral/blocks';
import { basisOf, type Grid, gridOf, modeCount, modeShape } from '../spectral/grid';
import { freeWaves } from './equation';
import type { Model } from './input';

/** The intervals of the grid on which f is evaluated. */
export const paddedSize = ({ dealias }: Pick<Model['domain'], 'dealias'>, n: number[]): number[] =>
  typeof dealias === 'number' ? n.map((size) => Math.ceil(dealias * size - 1e-9)) : n;

/** All modes but the cosine that alternates from point to point, whose products would alias onto itself. */
const withoutNyquist = (grid: Grid): number[] =>
  modeShape(grid).map((size, axis) => {
    const basis = basisOf(grid, axis);
    return size - Number(basis === 'neumann' || (basis === 'periodic' && size % 2 === 0));
  });

/** The space of an equation whose force is evaluated on a grid with `n` intervals. */
function paddedSpace(equation: Equation, n: number[], backend: Backend): Space {
  const { grid, fields } = equation;
  const [kept, count] = [withoutNyquist(grid), fields.length];
  const fine = backend({ ...equation, grid: gridOf(grid, n), kept });
  const coarse = backend(freeWaves(grid, count));
  const room = coarse.field();
  const [coarseModes, fineModes] = [grid, fine.grid].map((each) => new Float64Array(count * modeCount(each)));

  function copy(from: Float64Array, fromGrid: Grid, to: Float64Array, toGrid: Grid): void {
    const targets = partsOf(to.fill(0), count, modeCount(toGrid));
    partsOf(from, count, modeCount(fromGrid)).forEach((part, k) =>
      copyBlock(kept, [part, modeShape(fromGrid)], [targets[k], modeShape(toGrid)]),
    );
  }
  function setCoefficients(field: Field, coefficients: Float64Array): void {
    copy(coefficients, grid, fineModes, fine.grid);
    fine.setCoefficients(field, fineModes);
  }
  function getCoefficients(field: Field, coefficients: Float64Array): void {
    fine.getCoefficients(field, fineModes);
    copy(fineModes, fine.grid, coefficients.subarray(0, coarseModes.length), grid);
  }

  return {
    grid,
    padded: fine,
    damped: fine.damped,
    force: fine.force,
    kickForce: fine.kickForce,
    forceAndRate: fine.forceAndRate,
    field: () => fine.field(),
    pointwise: (...args) => fine.pointwise(...args),
    evaluator: (...args) => fine.evaluator(...args),
    modeUpdate: (...maps) => fine.modeUpdate(...maps),
    setCoefficients,
    getCoefficients,
    setValues(field, values) {
      coarse.setValues(room, values);
      coarse.getCoefficients(room, coarseModes);
      setCoefficients(field, coarseModes);
    },
    getValues(field, values) {
      getCoefficients(field, coarseModes);
      coarse.setCoefficients(room, coarseModes);
      coarse.getValues(room, values);
    },
    dispose: () => [fine, coarse].forEach((space) => space.dispose()),
  };
}

/** A back end that pads if the domain asks for it. */
export const withPadding = (backend: Backend, domain: Model['domain']): Backend =>
  typeof domain.dealias === 'number'
    ? (equation) => paddedSpace(equation, paddedSize(domain, equation.grid.n), backend)
    : backend;
