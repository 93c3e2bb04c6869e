import type { Expression } from '../../formula/expression';
import { type Instruction, type Listing, lower } from '../../formula/program';
import { Opcode } from './assembly/formula/opcode';
import { FORMULA_CHUNK, Motion } from './assembly/shared';
import { hashOf, listingText, REQUEST } from './formula-imports';
import { type Address, allocateDoubles, doubles, type Kernel, LANES } from './kernel';

export interface Operand {
  address: Address;
  motion: Motion;
  /** The scratch memory that it lies in, if each thread has its own. */
  scratch?: Address;
}

/** Room that the program writes to. */
export function scratchOperand(kernel: Kernel, elements: number, motion: Motion): Operand {
  const address = kernel.allocateScratch(8 * LANES * elements);
  return { address, motion, scratch: address };
}

/** Turns an expression's variable into the place that holds it. */
export type Variables = (name: string) => Operand;

interface Step {
  opcode: Opcode;
  /** Indices of instructions. */
  args: number[];
  results: number[];
}

/** Functions that share most of their work when they have one argument. */
const PAIRS = [
  { opcode: Opcode.sincos, members: [Opcode.sin, Opcode.cos] },
  { opcode: Opcode.sinhcosh, members: [Opcode.sinh, Opcode.cosh] },
  { opcode: Opcode.sincdsinc, members: [Opcode.sinc, Opcode.dsinc] },
];

const hasExactReciprocal = (value: number): boolean => {
  const exponent = Math.round(Math.log2(Math.abs(value)));
  return Math.abs(exponent) < 1000 && Math.abs(value) === 2 ** exponent;
};

/** The steps of a program. It may add constants to the instructions. */
function stepsOf(instructions: Instruction[]): Step[] {
  const steps: Step[] = [];
  const awaitingPartner = new Map<string, Step>();
  [...instructions].forEach((instruction, index) => {
    if (instruction.kind !== 'call') return;
    const step: Step = {
      opcode: instruction.operation === 'slope' ? Opcode.copy : Opcode[instruction.operation],
      args: instruction.args,
      results: [index],
    };
    const divisor = step.opcode === Opcode.divide ? instructions[step.args[1]] : undefined;
    if (divisor?.kind === 'number' && hasExactReciprocal(divisor.value)) {
      step.opcode = Opcode.multiply;
      step.args = [step.args[0], instructions.push({ kind: 'number', value: 1 / divisor.value }) - 1];
    }
    const pair = PAIRS.find(({ members }) => members.includes(step.opcode));
    const key = `${pair?.opcode}(${step.args})`;
    const partner = awaitingPartner.get(key);
    if (pair && partner) {
      partner.results.splice(pair.members.indexOf(step.opcode), 0, index);
      partner.opcode = pair.opcode;
    } else {
      if (pair) awaitingPartner.set(key, step);
      steps.push(step);
    }
  });
  return steps;
}

/** Stores the fallback, and gives the requests to evaluate each of its outputs. */
function storeRequests(kernel: Kernel, fallback: Listing, variables: number): Address[] {
  const text = new TextEncoder().encode(listingText(fallback));
  const textAddress = kernel.allocate(text.length) >>> 0;
  new Uint8Array(kernel.memory.buffer, textAddress).set(text);
  return fallback.outputs.map((_, output) => {
    const address = kernel.allocateScratch(8 * (REQUEST.variables + 2 * variables));
    doubles(kernel, address, REQUEST.variables).set([output, textAddress, text.length, hashOf(text)]);
    return address;
  });
}

/**
 * Compiles expressions to a program of the kernel that leaves each in its target, a tile. A target may also hold a
 * variable, but not one that is itself an earlier expression.
 */
export function compile(
  kernel: Kernel,
  tileElements: number,
  variables: Variables,
  expressions: Expression[],
  targets: Operand[],
): Address {
  const { instructions, outputs, fallback } = lower(expressions);
  const steps = stepsOf(instructions);
  const program = kernel.createProgram(tileElements);

  function constant(value: number): Operand {
    const address = allocateDoubles(kernel, LANES);
    doubles(kernel, address, LANES).fill(value);
    return { address, motion: Motion.uniform };
  }
  const temporary = (): Operand => scratchOperand(kernel, Math.min(tileElements, 2 * FORMULA_CHUNK), Motion.temporary);
  function emit(opcode: Opcode, result: Operand, a: Operand, b = a): void {
    const [to, first, second] = [result, a, b].map(({ address, motion, scratch = 0 }) =>
      kernel.createOperand(address, motion, scratch),
    );
    kernel.appendInstruction(program, opcode, to, first, second);
  }

  const places = instructions.map((instruction) => {
    if (instruction.kind === 'call') return undefined;
    return instruction.kind === 'number' ? constant(instruction.value) : variables(instruction.name);
  }) as Operand[];
  const lastUse = new Map<number, Step | 'output'>();
  for (const step of steps) for (const arg of step.args) lastUse.set(arg, step);
  for (const output of outputs) lastUse.set(output, 'output');
  // The fallback needs the variables as they were.
  const kept = fallback ? [...instructions.keys()].filter((index) => instructions[index].kind === 'variable') : [];
  for (const index of kept) lastUse.set(index, 'output');

  const freeTemporaries: Operand[] = [];
  const freeTargets = new Set(targets.filter((target) => !places.includes(target)));
  for (const step of steps) {
    const args = step.args.map((arg) => places[arg]);
    for (const arg of new Set(step.args)) {
      if (lastUse.get(arg) !== step) continue;
      if (places[arg].motion === Motion.temporary) freeTemporaries.push(places[arg]);
      else if (targets.includes(places[arg])) freeTargets.add(places[arg]);
    }
    const [result, secondResult] = step.results.map((index) => {
      const target = targets[outputs.indexOf(index)];
      if (args.every(({ motion }) => motion === Motion.uniform))
        places[index] = scratchOperand(kernel, 1, Motion.uniform);
      else places[index] = freeTargets.delete(target) ? target : (freeTemporaries.pop() ?? temporary());
      return places[index];
    });
    emit(step.opcode, result, args[0], secondResult ?? args[1]);
  }
  if (fallback) {
    const names = fallback.instructions.flatMap((step) => (step.kind === 'variable' ? [step.name] : []));
    const placeOf = (name: string): Operand =>
      places[instructions.findIndex((step) => step.kind === 'variable' && step.name === name)];
    storeRequests(kernel, fallback, names.length).forEach((request, output) => {
      if (instructions[outputs[output]].kind !== 'call') return;
      const at = (index: number): Operand => ({
        address: request + 8 * index,
        motion: Motion.uniform,
        scratch: request,
      });
      names.forEach((name, k) => emit(Opcode.note, at(REQUEST.variables + 2 * k), placeOf(name)));
      emit(Opcode.check, places[outputs[output]], at(0));
    });
  }
  for (let i = targets.length - 1; i >= 0; i--) {
    if (places[outputs[i]] !== targets[i]) emit(Opcode.copy, targets[i], places[outputs[i]]);
  }
  return program;
}
