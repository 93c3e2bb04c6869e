// The kernel's exports. ../kernel.ts declares the same list for its driver.
export { allocate } from './arena';
export { connect, createChannel, createForce, itemsOfChannel, setUniform, wholeForce } from './force';
export { appendInstruction, createOperand, createProgram, runProgram } from './formula/program';
export { fftCost, runsWide } from './fourier/fft';
export { raderCost } from './fourier/rader';
export { setWide } from './fourier/widen';
export { planAxis, planBox } from './grid/box';
export { planPrime, raderOrder } from './grid/prime';
export { planSplit } from './grid/split';
export { loadTile, storeTile, toModes, toSheet } from './grid/transform';
export { createMap, setInput, setOutput, setWeight } from './mode-update';
export { allocateScratch, equip, freeAll } from './scratch';
export { perform } from './tasks';
