// The sine, cosine or Hartley transform of one real line over a prime number p of intervals. Each is its own inverse.
// The line is held as pairs (x_m, x_{p−m}), where m runs through ±gᵃ mod p for a primitive root g (Rader's order),
// followed by x_0 and x_p if they are unknowns. A pair's sum and difference each go through one lane of a correlation
// with cos or sin of 2πgˢ/p. That is real, so weights exp(−iπa/2L) fit it into a complex convolution of size L ≥ p/2.
import { allocate, create } from '../arena';
import { Basis } from '../shared';
import { own } from '../scratch';
import { add, clearElements, ELEMENT, imaginary, madd, mul, nmadd, put, real, sub, VECTOR } from '../vector';
import { Convolution, convolutionCost, convolutionSize, convolve, planConvolution, prepareKernel } from './convolution';
import { isPrime, primitiveRoot } from './primes';
import { cosTurn, ROOT, sinTurn, storeRoot } from './roots';

@unmanaged
export class Rader {
  basis: Basis;
  pairs: usize;
  /** The m of each pair, as 32-bit numbers. */
  order: usize;
  weights: usize;
  convolution: Convolution;
}

export function raderCost(p: usize): f64 {
  return p > 4 && isPrime(p) ? convolutionCost(convolutionSize(p / 2)) : Infinity;
}

export function planRader(basis: Basis, p: usize): Rader {
  const plan = create<Rader>();
  const periodic = basis === Basis.periodic;
  plan.basis = basis;
  plan.pairs = p / 2;
  plan.order = allocate(f64(plan.pairs * 4));
  plan.weights = allocate(f64(plan.pairs * ROOT));
  plan.convolution = planConvolution(plan.pairs);
  const prime = i64(p);
  const size = i64(plan.convolution.size);
  const root = primitiveRoot(prime);
  const scale = (periodic ? 1.0 : 2.0) / f64(size);
  for (let s: i64 = 0, power: i64 = 1; s < prime - 2; s++, power = (power * root) % prime) {
    if (s < i64(plan.pairs)) {
      // Over the period 2p, points and modes split by parity (Good–Thomas). Each pair starts with its even one.
      const mirrored = !periodic && power % 2 === 1;
      const halfTurn = mirrored && basis === Basis.dirichlet ? size * 2 : 0;
      store<u32>(plan.order + usize(s) * 4, u32(mirrored ? prime - power : power));
      storeRoot(plan.weights + usize(s) * ROOT, s + halfTurn, size * 4);
    }
    const angle = periodic ? power : (power * (prime + 1)) / 2;
    const first = basis === Basis.dirichlet ? sinTurn(angle, prime) : cosTurn(angle, prime);
    const value = mul(f64x2(first, periodic ? sinTurn(angle, prime) : first), f64x2.splat(scale));
    const tap = plan.convolution.kernel + usize((size * 2 - s) % size) * ELEMENT;
    const re = madd(value, f64x2.splat(cosTurn(s, size * 4)), real(tap));
    put(tap, re, madd(value, f64x2.splat(sinTurn(s, size * 4)), imaginary(tap)));
  }
  prepareKernel(plan.convolution);
  return plan;
}

/** (a, b) ↦ (a·own₀ + b·other₀, b·own₁ + a·other₁) */
// @inline
function mix(pair: v128, own: v128, other: v128): v128 {
  return madd(v128.shuffle<f64>(pair, pair, 1, 0), other, mul(pair, own));
}

/** Both lines have room for one more pair than `plan.pairs`. `from` may be `to`. */
// prettier-ignore
export function raderTransform(plan: Rader, from: usize, to: usize, scale: f64): void {
  const periodic = plan.basis === Basis.periodic, sine = plan.basis === Basis.dirichlet;
  const line = own(plan.convolution.line), weights = plan.weights, bytes = plan.pairs * VECTOR;
  const sign: f64 = sine ? -1 : 1, ownBefore = f64x2(1, -sign), otherBefore = f64x2(sign, 1);

  // The total, for the modes 0 and p, is kept with what its additions lose (Knuth's two-sum).
  let total = f64x2.splat(0), lost = total;
  for (let at: usize = 0; at < bytes; at += VECTOR) {
    const x = mix(v128.load(from + at), ownBefore, otherBefore), next = add(total, x), added = sub(next, total);
    lost = add(lost, add(sub(total, sub(next, added)), sub(x, added)));
    total = next;
    put(line + at * 2, mul(x, v128.load64_splat(weights + at)), mul(x, v128.load64_splat(weights + at, 8)));
  }
  clearElements(line + bytes * 2, line + plan.convolution.size * ELEMENT);
  const cosines = i64x2(sine ? 0 : -1, sine || periodic ? 0 : -1);
  const ends = v128.and(mix(v128.and(v128.load(from + bytes), cosines), ownBefore, otherBefore), cosines);
  const lastPair = madd(add(total, lost), f64x2.splat(periodic ? 1 : 2), ends);
  v128.store(to + bytes, v128.and(mul(lastPair, f64x2.splat(scale)), cosines));

  convolve(plan.convolution);
  const ownAfter = f64x2(scale, sine || periodic ? -scale : scale), otherAfter = f64x2.splat(periodic ? scale : 0);
  for (let at: usize = 0; at < bytes; at += VECTOR) {
    const y = madd(real(line + at * 2), v128.load64_splat(weights + at), ends);
    const pair = nmadd(imaginary(line + at * 2), v128.load64_splat(weights + at, 8), y);
    v128.store(to + at, mix(pair, ownAfter, otherAfter));
  }
}
