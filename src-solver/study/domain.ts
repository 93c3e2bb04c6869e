import { grouped, LIMITS } from '../limits';
import type { Model } from '../run/input';
import { paddedSize } from '../run/padding';
import { product } from '../spectral/grid';
import type { Study } from './schema';
import { fault, listed, type Parameters, type Real, real, wholeNumber } from './values';

export function resolveBounds({ bounds }: Study['domain'], parameters: Parameters): [number, number][] {
  if (bounds.length < 1 || bounds.length > 3)
    throw fault('domain.bounds', 'Give one [a, b] for each of 1, 2 or 3 axes.');
  return bounds.map((ends, axis) => {
    const path = `domain.bounds.${axis}`;
    const [a, b] = ends.map((end, side) => real(`${path}.${side}`, end, parameters));
    if (!(a < b)) throw fault(path, `The first end must be less than the second, but they are ${a} and ${b}.`);
    if (!(b - a > 1e-50 && b - a < 1e50)) throw fault(path, 'A side must be between 1e-50 and 1e50 long.');
    return [a, b];
  });
}

export function resolveSize(path: string, given: Real | Real[], dimension: number, parameters: Parameters): number[] {
  const sizes = listed<Real>(path, given, parameters).map(([at, n]) => wholeNumber(at, n, parameters, 4));
  if (Array.isArray(given) && sizes.length !== dimension) {
    throw fault(
      path,
      `Give one number, or one for each of the ${dimension} axes. For several grids, use domain.refine.`,
    );
  }
  const n = Array.isArray(given) ? sizes : new Array<number>(dimension).fill(sizes[0]);
  if (product(n) > LIMITS.gridCells) {
    throw fault(path, `The grid has ${grouped(product(n))} cells; the limit is 2²⁴ = ${grouped(LIMITS.gridCells)}.`);
  }
  return n;
}

/** The intervals of each grid that the study runs on. */
export function resolveSizes({ n, refine, bounds }: Study['domain'], parameters: Parameters): number[][] {
  if (refine === undefined) {
    if (n === undefined)
      throw fault('domain.n', 'This is missing. Give the number of intervals, domain.refine, or error.tolerance.');
    return [resolveSize('domain.n', n, bounds.length, parameters)];
  }
  if (n !== undefined) throw fault('domain.refine', 'Give either n or refine, not both.');
  const sizes = listed('domain.refine', refine, parameters, Math.round).map(([path, size]) =>
    resolveSize(path, size, bounds.length, parameters),
  );
  return [...new Map(sizes.map((size) => [size.join(), size])).values()];
}

export function checkPadding(domain: Model['domain']): void {
  const cells = product(paddedSize(domain, domain.n));
  if (cells <= LIMITS.gridCells) return;
  throw fault(
    'domain.dealias',
    `The padded grid has ${grouped(cells)} cells; the limit is 2²⁴ = ${grouped(LIMITS.gridCells)}.`,
  );
}
