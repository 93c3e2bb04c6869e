// Every program that computes imports this first.
import { setFlagsFromString } from 'node:v8';
import { engine } from '../../src-solver/backends/simd/kernel';

/** The fusing of 128-bit operations into 256-bit ones is experimental, and tested only in Node 24's version of V8. */
const FUSING_V8 = '13.6.';

// V8 would run the kernel unoptimised for a while, and a process's first runs would look slower than they are.
setFlagsFromString('--no-liftoff');

engine.fusesVectors = process.arch === 'x64' && process.versions.v8.startsWith(FUSING_V8) && !process.env.KGLAB_NARROW;
if (engine.fusesVectors) setFlagsFromString('--experimental-wasm-revectorize');
