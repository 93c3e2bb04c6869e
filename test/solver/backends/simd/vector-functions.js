import { Motion } from '../../../../src-solver/backends/simd/assembly/shared';
import { compile } from '../../../../src-solver/backends/simd/compile';
import { allocateDoubles, doubles, LANES } from '../../../../src-solver/backends/simd/kernel';
import { call, variable } from '../../../../src-solver/formula/expression';

/** One or two operations on the same lists of arguments, as one program of the kernel with no transform around it. */
export function applyOperations(pool, operations, ...args) {
  const kernel = pool.take();
  const { length } = args[0];
  const elements = Math.ceil(length / LANES);
  const tiles = [0, 1].map(() => ({ address: allocateDoubles(kernel, LANES * elements), motion: Motion.tile }));
  const expressions = operations.map((operation) => call(operation, ...args.map((_, i) => variable(String(i)))));
  const targets = tiles.slice(0, operations.length);
  const program = compile(kernel, elements, (name) => tiles[name], expressions, targets);
  args.forEach((values, i) => doubles(kernel, tiles[i].address, length).set(values));
  kernel.runProgram(program, 0);
  const results = targets.map(({ address }) => doubles(kernel, address, length).slice());
  pool.giveBack(kernel);
  return results;
}
