import { variableOf } from '../backends/space';
import { isNumber } from '../formula/algebra';
import type { Expression } from '../formula/expression';
import type { Energy } from '../problem/energy';
import { pose } from '../problem/pose';
import { conditionsOf } from '../problem/walls';
import { copyBlock } from '../spectral/blocks';
import { basisOf, dirichletEnds, type Grid, gridOf, pointCount, sideLength, valueShape } from '../spectral/grid';
import { contract } from '../spectral/norms';
import { axisWeights } from '../spectral/quadrature';
import type { Arguments } from '../spectral/sample';
import type { Model } from './input';
import { quantitySampler } from './field-formulas';

/** At a wall with data, and at the surface of a sphere, an integrand has a slope. */
function weightsOf(model: Model, grid: Grid): ((j: number) => number)[] {
  const { lift } = pose(model);
  return grid.n.map((_, axis) => {
    const own = model.domain.walls?.[axis];
    const ends = lift && own && 'ends' in own ? own.ends : null;
    const corrected = dirichletEnds(basisOf(grid, axis)).map((isValue, end) => !!ends && (isValue || !!ends[end]));
    return axisWeights(grid, axis, grid.geometry ? [false, true] : corrected);
  });
}

/** Across a jump the integrand is not periodic, so the trapezoidal rule gains (h/2)(g(b) − g(a)). */
function seamTerm(
  model: Model,
  axis: number,
  jump: Expression[],
  integrand: Expression,
  energy: Energy,
): (given: Arguments) => number {
  const grid = gridOf(model.domain);
  const replaced = <T>(list: T[], entry: T): T[] => list.map((own, index) => (index === axis ? entry : own));
  const faces = grid.bounds[axis].map((x) =>
    gridOf({ ...grid, bounds: replaced(grid.bounds, [x, x + 1]) }, replaced(grid.n, 1)),
  );
  const samplers = faces.map((face) => quantitySampler(face, integrand, energy));
  const [shape, out] = [valueShape(faces[0]), new Float64Array(pointCount(faces[0]))];
  const weights = replaced(weightsOf(model, grid), () => sideLength(grid, axis) / grid.n[axis] / 2);
  return (given) => {
    const onFace: Arguments = { t: given.t };
    for (const [name, values] of Object.entries(given)) {
      if (typeof values !== 'number')
        copyBlock(shape, [values, valueShape(grid)], [(onFace[name] = out.slice()), shape]);
    }
    samplers[0](onFace, out);
    const atStart = contract(shape, weights, out);
    jump.forEach((size, k) => {
      const name = variableOf('u', k);
      if (size.kind === 'number') onFace[name] = (onFace[name] as Float64Array).map((value) => value + size.value);
    });
    samplers[1](onFace, out);
    return contract(shape, weights, out) - atStart;
  };
}

/** The integral of a formula, from its grid values and the arguments that gave them. */
export function createIntegral(
  model: Model,
  integrand: Expression,
  energy: Energy,
): (values: Float64Array, given: Arguments) => number {
  const grid = gridOf(model.domain);
  const [shape, weights] = [valueShape(grid), weightsOf(model, grid)];
  const seams = (model.domain.walls ? conditionsOf(model) : []).flatMap((own, axis) =>
    'jump' in own && !own.jump.every((size) => isNumber(size, 0))
      ? [seamTerm(model, axis, own.jump, integrand, energy)]
      : [],
  );
  return (values, given) => seams.reduce((sum, seam) => sum + seam(given), contract(shape, weights, values));
}
