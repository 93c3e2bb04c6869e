import { Opcode } from '../../../../src-solver/backends/simd/assembly/formula/opcode';
import { Motion } from '../../../../src-solver/backends/simd/assembly/shared';
import { compile } from '../../../../src-solver/backends/simd/compile';
import { allocateDoubles, doubles, LANES } from '../../../../src-solver/backends/simd/kernel';
import { call, variable } from '../../../../src-solver/formula/expression';

/** A kernel that leaves its results as the vector code gave them. */
const withoutChecks = (kernel) => ({
  ...kernel,
  appendInstruction: (program, opcode, ...operands) =>
    opcode === Opcode.check || kernel.appendInstruction(program, opcode, ...operands),
});

/** One or two operations on the same lists of arguments. */
export const applyOperations = (pool, operations, ...args) =>
  runExpressions(
    pool,
    operations.map((operation) => call(operation, ...args.map((_, i) => variable(String(i))))),
    Object.fromEntries(args.entries()),
    false,
  );

/** One or two expressions of one or two named lists, as one program of the kernel with no transform around it. */
export function runExpressions(pool, expressions, lists, careful = true) {
  const [names, args] = [Object.keys(lists), Object.values(lists)];
  const kernel = pool.take();
  const { length } = args[0];
  const elements = Math.ceil(length / LANES);
  const tiles = [0, 1].map(() => ({ address: allocateDoubles(kernel, LANES * elements), motion: Motion.tile }));
  const targets = tiles.slice(0, expressions.length);
  const program = compile(
    careful ? kernel : withoutChecks(kernel),
    elements,
    (name) => tiles[names.indexOf(name)],
    expressions,
    targets,
  );
  args.forEach((values, i) => doubles(kernel, tiles[i].address, length).set(values));
  kernel.runProgram(program, 0);
  const results = targets.map(({ address }) => doubles(kernel, address, length).slice());
  pool.giveBack(kernel);
  return results;
}
