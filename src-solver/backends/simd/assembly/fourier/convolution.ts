// Cyclic convolution of a line of elements with a fixed kernel, by two FFTs.
import { create } from '../arena';
import { own, scratchElements } from '../scratch';
import { allocateElements, copyElement, ELEMENT, imaginary, putProduct, real } from '../vector';
import { Pass, passesCost, planPasses, runPasses } from './stockham';

@unmanaged
export class Convolution {
  size: usize;
  passes: Pass;
  /** The input, and afterwards `size` times the output, whose element k is at index size − k. */
  line: usize;
  /** The caller writes the kernel here, and `prepareKernel` turns it into its spectrum. */
  kernel: usize;
  scratch: usize;
}

/** The size from `least` upwards that is quickest to transform. */
export function convolutionSize(least: usize): usize {
  let best: usize = 0;
  for (let fives: usize = 1; fives < 2 * least; fives *= 5) {
    for (let odd = fives; odd < 2 * least; odd *= 3) {
      let size = odd;
      while (size < least) size *= 2;
      if (best === 0 || convolutionCost(size) < convolutionCost(best)) best = size;
    }
  }
  return best;
}

/** In the units of `passesCost`, with the passes that its users add before and after. */
export function convolutionCost(size: usize): f64 {
  return 2 * passesCost(size) + 2 * f64(size);
}

export function planConvolution(least: usize): Convolution {
  const plan = create<Convolution>();
  plan.size = convolutionSize(least);
  plan.line = scratchElements(plan.size + 1);
  plan.kernel = allocateElements(plan.size);
  plan.scratch = scratchElements(plan.size);
  plan.passes = planPasses(plan.size);
  return plan;
}

export function prepareKernel(plan: Convolution): void {
  runPasses(plan.passes, plan.kernel, ELEMENT, plan.kernel, ELEMENT, plan.scratch);
}

export function convolve(plan: Convolution): void {
  const line = own(plan.line);
  const scratch = own(plan.scratch);
  const end = line + plan.size * ELEMENT;
  runPasses(plan.passes, line, ELEMENT, line, ELEMENT, scratch);
  for (let at = line, factor = plan.kernel; at < end; at += ELEMENT, factor += ELEMENT) {
    putProduct(at, real(at), imaginary(at), real(factor), imaginary(factor));
  }
  runPasses(plan.passes, line, ELEMENT, line, ELEMENT, scratch);
  copyElement(line, end);
}
