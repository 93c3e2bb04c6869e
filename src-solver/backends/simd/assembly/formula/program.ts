// Runs a formula as a list of vector operations, each over a chunk of a tile.
import { create } from '../arena';
import { FORMULA_CHUNK, Motion } from '../shared';
import { ownDistance } from '../scratch';
import { ELEMENT } from '../vector';
import { Opcode } from './opcode';
import { operate } from './operations';

const CHUNK: usize = ELEMENT * FORMULA_CHUNK;

@unmanaged
export class Operand {
  address: usize;
  /** The scratch memory that it lies in, or 0 if all threads read the same. */
  scratch: usize;
  /** What it moves by for each byte into the tile, for each strip, and for each element. */
  inTile: usize;
  inGrid: usize;
  step: usize;
}

@unmanaged
export class Instruction {
  opcode: Opcode;
  result: Operand;
  a: Operand;
  /** The second argument, or the second result. */
  b: Operand;
  next: Instruction | null;
}

@unmanaged
export class Program {
  tileBytes: usize;
  first: Instruction | null;
  last: Instruction | null;
}

export function createOperand(address: usize, motion: Motion, scratch: usize): Operand {
  const operand = create<Operand>();
  operand.address = address;
  operand.scratch = scratch;
  operand.inTile = usize(motion >= Motion.tile);
  operand.inGrid = usize(motion === Motion.grid);
  operand.step = motion === Motion.uniform ? 0 : ELEMENT;
  return operand;
}

export function createProgram(tileElements: usize): Program {
  const program = create<Program>();
  program.tileBytes = tileElements * ELEMENT;
  return program;
}

/** An operation on uniform arguments alone has a uniform result, except for `copy`. */
export function appendInstruction(program: Program, opcode: Opcode, result: Operand, a: Operand, b: Operand): void {
  const instruction = create<Instruction>();
  instruction.opcode = opcode;
  instruction.result = result;
  instruction.a = a;
  instruction.b = b;
  const last = program.last;
  if (last) last.next = instruction;
  else program.first = instruction;
  program.last = instruction;
}

// @inline
function locate(operand: Operand, inTile: usize, inGrid: usize): usize {
  const distance = operand.scratch ? ownDistance(operand.scratch) : 0;
  return operand.address + distance + operand.inTile * inTile + operand.inGrid * inGrid;
}

export function runProgram(program: Program, strip: usize): void {
  const tileBytes = program.tileBytes;
  const inGrid = strip * tileBytes;
  for (let inTile: usize = 0; inTile < tileBytes;) {
    // A short remainder joins the chunk before it; temporaries have room for that.
    const rest = tileBytes - inTile;
    const bytes = rest < CHUNK * 2 ? rest : CHUNK;
    let next = program.first;
    while (next) {
      const to = locate(next.result, inTile, inGrid);
      const end = to + (next.result.step ? bytes : ELEMENT);
      const a = locate(next.a, inTile, inGrid);
      operate(next.opcode, to, end, a, next.a.step, locate(next.b, inTile, inGrid), next.b.step);
      next = next.next;
    }
    inTile += bytes;
  }
}
