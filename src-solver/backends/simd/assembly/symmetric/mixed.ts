// A line from a Dirichlet wall to a Neumann one. Mirrored in the latter, it has Dirichlet walls 2n intervals apart, and
// only their odd modes. There and back multiplies by 4n.
import { create } from '../arena';
import { own, scratchElements } from '../scratch';
import { clearElements, copyElement, ELEMENT } from '../vector';
import { Level } from './level';
import { planSymmetric, symmetricTransform } from './symmetric';

@unmanaged
export class Mixed {
  n: usize;
  doubled: Level;
  line: usize;
}

export function planMixed(n: usize): Mixed {
  const plan = create<Mixed>();
  plan.n = n;
  plan.doubled = planSymmetric(2 * n, true);
  plan.line = scratchElements(2 * n + 1);
  return plan;
}

/** `from` may be `to`. */
export function mixedTransform(plan: Mixed, from: usize, to: usize, step: usize, inverse: bool): void {
  const line = own(plan.line) + ELEMENT;
  const last = line + (2 * plan.n - 2) * ELEMENT;
  if (inverse) clearElements(line, last);
  for (let i: usize = 0; i < plan.n; i++, from += step) {
    copyElement(from, line + (inverse ? 2 * i : i) * ELEMENT);
    if (!inverse) copyElement(from, last - i * ELEMENT);
  }
  symmetricTransform(plan.doubled, line, line, ELEMENT);
  for (let i: usize = 0; i < plan.n; i++, to += step) copyElement(line + (inverse ? i : 2 * i) * ELEMENT, to);
}
