// DST-I and DCT-I of a line of elements over n intervals. Each is its own inverse, but for a factor 2n:
//   sine     X_k = 2 Σ x_j sin(πjk/n)                        j, k = 1 … n−1
//   cosine   X_k = x_0 + (−1)ᵏ x_n + 2 Σ x_j cos(πjk/n)      k = 0 … n
// They are FFTs of the odd or even extension to 2n points. Half of that work is a mirror image, which is left out.
import { create } from '../arena';
import { isPrime } from '../fourier/primes';
import { own } from '../scratch';
import { ELEMENT } from '../vector';
import { divide, planDivision } from './divide';
import { halve, planHalving } from './halve';
import { Level, Way } from './level';
import { byExtension, byMatrix, byRader, planExtension, planForPrime, planMatrix } from './whole';

/** Up to these, a matrix is quickest: for an even n, for one with a factor 3 or 5, and for any other. */
const SHORT_EVEN: usize = 8;
const SHORT_DIVISIBLE: usize = 25;
const SHORT: usize = 49;

export function planSymmetric(n: usize, sine: bool): Level {
  const level = create<Level>();
  const factor: usize = n % 2 === 0 ? 2 : n % 5 === 0 ? 5 : n % 3 === 0 ? 3 : 1;
  level.n = n;
  level.sine = sine;
  if (n <= (factor === 2 ? SHORT_EVEN : factor > 1 ? SHORT_DIVISIBLE : SHORT)) planMatrix(level);
  else if (factor > 1) {
    if (factor === 2) planHalving(level);
    else planDivision(level, factor);
    level.next = planSymmetric(n / factor, sine);
  } else if (isPrime(n)) planForPrime(level);
  else planExtension(level);
  return level;
}

/** `from` and `to` are the places of j = 0, even where that is a wall, which is never touched. */
// @inline
function transform(sine: bool, level: Level, from: usize, to: usize, toStep: usize): void {
  let fromStep = toStep;
  while (level.way === Way.halve) {
    from = halve(sine, level, from, fromStep, to, toStep);
    fromStep = ELEMENT;
    toStep *= 2;
    level = level.next;
  }
  while (level.way === Way.divide) {
    divide(sine, level, from, fromStep, to, toStep);
    from = own(level.nextLine);
    fromStep = ELEMENT * level.pass.radix;
    toStep *= level.pass.radix;
    level = level.next;
  }
  if (level.way === Way.matrix) byMatrix(sine, level, from, fromStep, to, toStep);
  else if (level.way === Way.rader) byRader(level, from, fromStep, to, toStep);
  else byExtension(level, from, fromStep, to, toStep);
}

function sineTransform(level: Level, from: usize, to: usize, step: usize): void {
  transform(true, level, from - step, to - step, step);
}

function cosineTransform(level: Level, from: usize, to: usize, step: usize): void {
  transform(false, level, from, to, step);
}

/** The lines start at their first unknown, which for sines is j = 1. `from` may be `to`. */
export function symmetricTransform(level: Level, from: usize, to: usize, step: usize): void {
  if (level.sine) sineTransform(level, from, to, step);
  else cosineTransform(level, from, to, step);
}
