import { CarefulPoint } from './careful/point';
import { type Expression, type Primitive, SCALAR } from './expression';
import { lower } from './program';

/** Evaluates expressions on arrays of points: fill `inputs`, `run`, read `outputs`. */
export interface Evaluator {
  /** One array for each variable that occurs. */
  inputs: Partial<Record<string, Float64Array>>;
  outputs: Float64Array[];
  /** Returns the first point at which an infinite slope was taken as 0, or −1. */
  run(count: number): number;
}

function applyToArrays(operation: Primitive, out: Float64Array, a: Float64Array, b: Float64Array, count: number): void {
  // The common operations have loops of their own, which the engine compiles without a call.
  if (operation === 'add') for (let i = 0; i < count; i++) out[i] = a[i] + b[i];
  else if (operation === 'subtract') for (let i = 0; i < count; i++) out[i] = a[i] - b[i];
  else if (operation === 'multiply') for (let i = 0; i < count; i++) out[i] = a[i] * b[i];
  else if (operation === 'divide') for (let i = 0; i < count; i++) out[i] = a[i] / b[i];
  else if (operation === 'negate') for (let i = 0; i < count; i++) out[i] = -a[i];
  else if (operation === 'sin') for (let i = 0; i < count; i++) out[i] = Math.sin(a[i]);
  else if (operation === 'cos') for (let i = 0; i < count; i++) out[i] = Math.cos(a[i]);
  else {
    const scalar = SCALAR[operation];
    for (let i = 0; i < count; i++) out[i] = scalar(a[i], b[i]);
  }
}

/** Evaluates again the points whose results are not finite. */
function rescue(careful: CarefulPoint, inputs: Float64Array[], outputs: Float64Array[], count: number): number {
  let steep = -1;
  outputs.forEach((output, index) => {
    for (let i = 0; i < count; i++) {
      if (Number.isFinite(output[i])) continue;
      const point = inputs.map((input) => input[i]);
      if (!point.every(Number.isFinite)) continue;
      careful.evaluate(point);
      output[i] = careful.output(index);
      if (careful.isSteep && (steep < 0 || i < steep)) steep = i;
    }
  });
  return steep;
}

export function createEvaluator(expressions: Expression[], capacity: number): Evaluator {
  const { instructions, outputs, fallback } = lower(expressions);
  const memory = new Float64Array(instructions.length * capacity);
  const registers = instructions.map((_, index) => memory.subarray(index * capacity, (index + 1) * capacity));
  const inputs: Evaluator['inputs'] = {};
  const calls: { operation: Primitive; out: Float64Array; a: Float64Array; b: Float64Array }[] = [];
  instructions.forEach((instruction, index) => {
    const out = registers[index];
    if (instruction.kind === 'number') out.fill(instruction.value);
    else if (instruction.kind === 'variable') inputs[instruction.name] = out;
    else {
      const [a, b = a] = instruction.args.map((arg) => registers[arg]);
      calls.push({ operation: instruction.operation, out, a, b });
    }
  });
  const results = outputs.map((index) => registers[index]);
  const careful = fallback && new CarefulPoint(fallback.instructions, fallback.outputs);
  const given = careful?.names.map((name) => inputs[name] as Float64Array) ?? [];
  return {
    inputs,
    outputs: results,
    run(count) {
      for (const { operation, out, a, b } of calls) applyToArrays(operation, out, a, b, count);
      return careful ? rescue(careful, given, results, count) : -1;
    },
  };
}

/** An expression as a function of the named variables, in that order. */
export function toFunction(expression: Expression, names: readonly string[]): (...values: number[]) => number {
  const { inputs, outputs, run } = createEvaluator([expression], 1);
  const slots = names.map((name) => inputs[name] ?? new Float64Array(1));
  return (...values) => {
    for (let i = 0; i < slots.length; i++) slots[i][0] = values[i];
    run(1);
    return outputs[0][0];
  };
}
