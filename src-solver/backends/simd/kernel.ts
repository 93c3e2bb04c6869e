import type { Opcode } from './assembly/formula/opcode';
import type { Basis, Motion, Task } from './assembly/shared';
import { formulaImports } from './formula-imports';
import { FUSED_KERNEL, PLAIN_KERNEL, PROBE } from './generated/binaries';

/** A place in the kernel's memory. Those past 2 GiB come out of the kernel negative. */
export type Address = number;

/** The exports of assembly/index.ts, and what another thread needs for an instance of its own. */
export interface Kernel {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  allocate(bytes: number): Address;
  allocateScratch(bytes: number): Address;
  equip(threads: number): number;
  freeAll(): void;

  setWide(wide: boolean): void;
  runsWide(size: number): boolean;
  fftCost(size: number): number;
  raderCost(n: number): number;
  planAxis(basis: Basis, n: number): Address;
  planBox(first: Address, second: Address, third: Address, blocks: number, row: number, block: number): Address;
  planSplit(basis: Basis, height: number, width: number, pitch: number): Address;
  planPrime(basis: Basis, n: number, unknowns: number, tileElements: number): Address;
  raderOrder(plan: Address): Address;
  toSheet(plan: Address, modes: Address, sheet: Address): void;
  loadTile(plan: Address, sheet: Address, strip: number, tile: Address): void;
  storeTile(plan: Address, tile: Address, sheet: Address, strip: number): void;
  toModes(plan: Address, sheet: Address): void;

  createOperand(address: Address, motion: Motion, scratch: Address): Address;
  createProgram(tileElements: number): Address;
  appendInstruction(program: Address, opcode: Opcode, result: Address, a: Address, b: Address): void;
  runProgram(program: Address, strip: number): void;
  createChannel(tile: Address, result: Address, next: Address): Address;
  connect(channel: Address, modes: Address, sheet: Address): void;
  setUniform(address: Address, value: number): void;
  createForce(plan: Address, first: Address, program: Address): Address;
  wholeForce(force: Address, strips: number): void;
  itemsOfChannel(task: Task, plan: Address): number;

  createMap(elements: number, paired: boolean, inputs: number, outputs: number, next: Address): Address;
  setInput(map: Address, input: number, field: Address): void;
  setOutput(map: Address, output: number, field: Address): void;
  setWeight(map: Address, output: number, input: number, table: Address, constant: boolean): void;

  perform(task: Task, subject: Address, from: number, end: number): void;
}

/** Doubles in an element, the unit of the kernel's fields and tiles. */
export const LANES = 4;

export const allocateDoubles = (kernel: Kernel, count: number): Address => kernel.allocate(8 * count);

/** A view that lasts until the kernel next allocates. */
export const doubles = (kernel: Kernel, address: Address, count: number): Float64Array =>
  new Float64Array(kernel.memory.buffer, address >>> 0, count);

function decode(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Relaxed SIMD may be missing, or be there and round twice. */
export function hasFusedMultiplyAdd(): boolean {
  const bytes = decode(PROBE);
  if (!WebAssembly.validate(bytes)) return false;
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
  return (exports.squareMinusOne as (a: number) => number)(1 + 2 ** -30) === 2 ** -29 + 2 ** -60;
}

function outOfMemory(): never {
  throw new Error(
    'The run does not fit in the 4 GiB of memory that the simd back end can use. ' +
      'Take a smaller grid, or sizes whose only prime factors are 2, 3 and 5.',
  );
}

/** One thread's instance of the kernel. Thread 0 owns the memory. */
export function instantiate(module: WebAssembly.Module, memory: WebAssembly.Memory, thread: number): Kernel {
  const imports = { env: { memory }, arena: { outOfMemory, THREAD: thread }, ...formulaImports(() => memory) };
  return { ...new WebAssembly.Instance(module, imports).exports, module, memory } as Kernel;
}

const PAGES = { initial: 1, maximum: 65536 };

/** What the host has made its engine do, before the first kernel is taken. */
export const engine = { fusesVectors: false };

/** The widest vectors that the default kernel uses. */
export const vectorBits = (): number => (engine.fusesVectors && hasFusedMultiplyAdd() ? 256 : 128);

/** An idle instance with more memory than this is left for the garbage collector to take. */
const LARGEST_KEPT_BYTES = 32 * 2 ** 20;

/** Instances of one build of the kernel. They are slow to make and slower to collect, so they are used again. */
export class KernelPool {
  private module?: WebAssembly.Module;
  private readonly idle: { deref(): Kernel | undefined }[] = [];

  /** By default it takes the fused build where the engine can run it, and passes on 256 bits where it gains. */
  constructor(
    private fused?: boolean,
    private readonly wide?: boolean,
  ) {}

  take(): Kernel {
    while (this.idle.length > 0) {
      const kernel = this.idle.pop()?.deref();
      if (kernel) return kernel;
    }
    this.fused ??= hasFusedMultiplyAdd();
    this.module ??= new WebAssembly.Module(decode(this.fused ? FUSED_KERNEL : PLAIN_KERNEL));
    const kernel = instantiate(this.module, new WebAssembly.Memory({ ...PAGES, shared: true }), 0);
    // Fusing needs AVX2, which came with fused multiply-add.
    kernel.setWide(this.wide ?? (this.fused && engine.fusesVectors));
    return kernel;
  }

  giveBack(kernel: Kernel): void {
    kernel.freeAll();
    const large = kernel.memory.buffer.byteLength > LARGEST_KEPT_BYTES;
    this.idle.push(large ? new WeakRef(kernel) : { deref: () => kernel });
  }
}
