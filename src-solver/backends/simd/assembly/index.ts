// The kernel's exports. ../kernel.ts declares the same list for its driver.
import { convolutionCost, convolutionSize } from './fourier/convolution';
import { chirpSize } from './grid/chirp';
import { Basis } from './shared';

export { allocate, freeAll } from './arena';
export { createPipeline, force } from './force';
export { appendInstruction, createOperand, createProgram, runProgram } from './formula/program';
export { fftCost } from './fourier/fft';
export { planAxis, planBox } from './grid/box';
export { planChirp } from './grid/chirp';
export { planSplit } from './grid/split';
export { loadTile, storeTile, toModes, toSheet } from './grid/transform';
export { applyMaps, createMap, setInput, setOutput, setWeight } from './mode-update';

export function chirpCost(basis: Basis, n: usize): f64 {
  return convolutionCost(convolutionSize(chirpSize(basis, n)));
}
