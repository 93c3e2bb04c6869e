// The complex FFT of a line of elements, of any size. Lines are given by their first element and a step in bytes.
import { allocate, create } from '../arena';
import { own, scratchElements } from '../scratch';
import { clearElements, copyElement, ELEMENT, imaginary, real } from '../vector';
import { Convolution, convolutionCost, convolutionSize, convolve, planConvolution, prepareKernel } from './convolution';
import { putRotated, ROOT, storeLaneRoot, storeRoot } from './roots';
import { isSmooth, Pass, passesCost, planPasses, runPasses, runPassesBackwards } from './stockham';
import { isWide, widen } from './widen';

@unmanaged
export class Fft {
  size: usize;
  /** For a smooth size. */
  passes: Pass | null;
  scratch: usize;
  /** For any other: Bluestein's jk = (j² + k² − (k − j)²)/2 makes it a convolution between two chirps. */
  convolution: Convolution;
  chirp: usize;
}

export function fftCost(size: usize): f64 {
  return isSmooth(size) ? passesCost(size) : convolutionCost(convolutionSize(2 * size - 2));
}

export function planFft(size: usize): Fft {
  const plan = create<Fft>();
  plan.size = size;
  if (!isSmooth(size)) planBluestein(plan);
  else if (size > 1) {
    plan.scratch = scratchElements(2 * size);
    plan.passes = planPasses(size);
    widen(changetype<Pass>(plan.passes), plan.scratch);
  }
  return plan;
}

/** Whether an FFT of this size runs on 256 bits here. It allocates a plan to find out. */
export function runsWide(size: usize): bool {
  const passes = planFft(size).passes;
  return passes !== null && isWide(passes);
}

function planBluestein(plan: Fft): void {
  const size = plan.size;
  // The kernel is even, so its two ends can share a place.
  const convolution = planConvolution(2 * size - 2);
  const length = convolution.size;
  plan.convolution = convolution;
  plan.chirp = allocate(f64(size) * f64(ROOT));
  for (let j: usize = 0; j < size; j++) {
    const square = i64(j) * i64(j);
    const tap = convolution.kernel + j * ELEMENT;
    storeRoot(plan.chirp + j * ROOT, square, 2 * size);
    for (let lane: usize = 0; lane < 2; lane++) storeLaneRoot(tap, lane, -square, 2 * size, 1 / f64(length));
    if (j > 0) copyElement(tap, convolution.kernel + (length - j) * ELEMENT);
  }
  prepareKernel(convolution);
}

/** Output 0 goes to `first`, as in a butterfly. */
function bluestein(plan: Fft, from: usize, fromStep: usize, first: usize, to: usize, toStep: usize): void {
  const convolution = plan.convolution;
  const line = own(convolution.line);
  const lineEnd = line + convolution.size * ELEMENT;
  const chirpEnd = plan.chirp + plan.size * ROOT;
  let at = line;
  for (let root = plan.chirp; root < chirpEnd; root += ROOT, at += ELEMENT, from += fromStep) {
    putRotated(at, real(from), imaginary(from), root);
  }
  clearElements(at, lineEnd);
  convolve(convolution);
  at = lineEnd;
  for (let root = plan.chirp; root < chirpEnd; root += ROOT, at -= ELEMENT, first = to += toStep) {
    putRotated(first, real(at), imaginary(at), root);
  }
}

/** to_k = Σ from_j exp(−2πijk/size). `from` may be `to`. */
export function fft(plan: Fft, from: usize, fromStep: usize, to: usize, toStep: usize): void {
  const passes = plan.passes;
  if (passes) runPasses(passes, from, fromStep, to, toStep, own(plan.scratch));
  else if (plan.size === 1) copyElement(from, to);
  else bluestein(plan, from, fromStep, to, to, toStep);
}

/** The same with exp(+2πijk/size): the FFT written backwards. */
export function inverseFft(plan: Fft, from: usize, to: usize, step: usize): void {
  const passes = plan.passes;
  if (passes) runPassesBackwards(passes, from, to, step, own(plan.scratch));
  else if (plan.size === 1) copyElement(from, to);
  else bluestein(plan, from, step, to, to + plan.size * step, 0 - step);
}
