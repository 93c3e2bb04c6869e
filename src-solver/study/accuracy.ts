import { resolveMethod } from '../methods/resolve';
import type { RunInput } from '../run/input';
import { byNorm, type Errors, type Norm } from '../spectral/norms';
import { REFERENCE_MARGIN, resolvingSteps } from './reference';

export interface ReferenceError {
  /** The part that a smaller step would remove. */
  stepping: Errors;
  total: Errors;
}

/**
 * Estimates a reference's error from its differences to the same run with half the steps and, in a study in space,
 * on a coarser grid. Richardson's divisor 2ᵖ − 1 applies only where the coarser step resolves every mode, and is
 * taken for one order less, since rough data approach the order slowly.
 */
export function errorOfReference(
  halved: RunInput,
  inTime: Errors,
  inSpace: Errors | null,
  roundOff: Errors,
): ReferenceError {
  const order = resolveMethod(halved.method, halved.parameters).order ?? 1;
  const divisor = halved.time.steps >= resolvingSteps(halved, halved.time) ? Math.max(1, 2 ** (order - 1) - 1) : 1;
  const stepping = byNorm((norm) => inTime[norm] / divisor);
  return { stepping, total: byNorm((norm) => stepping[norm] + (inSpace?.[norm] ?? 0) + roundOff[norm]) };
}

export const isTooCoarse = (floor: number, smallestError: number): boolean => floor * REFERENCE_MARGIN > smallestError;

/** Whether the reference is too coarse, and mostly because of its step. */
export const needsRefining = ({ stepping, total }: ReferenceError, norm: Norm, smallestError: number): boolean =>
  isTooCoarse(total[norm], smallestError) && stepping[norm] > total[norm] / 2;
