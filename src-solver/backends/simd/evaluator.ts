import { variablesIn } from '../../formula/algebra';
import type { Evaluator } from '../../formula/evaluate';
import type { Expression } from '../../formula/expression';
import { Motion } from './assembly/shared';
import { compile, type Operand } from './compile';
import { allocateDoubles, doubles, type Kernel, LANES } from './kernel';

/** Evaluates on the vector path. The arrays are copied in and out, since a view of the kernel's memory does not last. */
export function kernelEvaluator(kernel: Kernel, expressions: Expression[], capacity: number): Evaluator {
  const elements = Math.ceil(capacity / LANES);
  const place = (): Operand & { values: Float64Array } => ({
    address: allocateDoubles(kernel, LANES * elements),
    motion: Motion.tile,
    values: new Float64Array(LANES * elements),
  });
  const inputs = new Map(expressions.flatMap((each) => [...variablesIn(each)]).map((name) => [name, place()]));
  const outputs = expressions.map(place);
  const program = compile(kernel, elements, (name) => inputs.get(name) as Operand, expressions, outputs);
  return {
    inputs: Object.fromEntries([...inputs].map(([name, { values }]) => [name, values])),
    outputs: outputs.map(({ values }) => values),
    run(count) {
      for (const { address, values } of inputs.values())
        doubles(kernel, address, values.length).set(values.fill(values[0], count));
      kernel.runProgram(program, 0);
      for (const { address, values } of outputs) values.set(doubles(kernel, address, values.length));
      return -1;
    },
  };
}
