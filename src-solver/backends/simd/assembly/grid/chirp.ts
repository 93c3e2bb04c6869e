// A transform in one dimension whose size does not split well, a prime for one. Sine, cosine and Hartley transforms
// are their own inverses, and each is read off X_k = Σ x_j exp(−2πijk/N). By jk = ((j + k)² − j² − k²)/2 that is a
// correlation between two chirps. With a single line to transform, the lanes take its cyclic and negacyclic halves.
import { create } from '../arena';
import { Basis, Scheme } from '../shared';
import { Convolution, convolve, planConvolution, prepareKernel } from '../fourier/convolution';
import { cosTurn, sinTurn, storeLaneRoot } from '../fourier/roots';
import { allocateElements, clearElements, ELEMENT, imaginary, madd, mul, nmadd, put, real } from '../vector';

@unmanaged
export class Chirp {
  scheme: Scheme;
  basis: Basis;
  unknowns: usize;
  outputs: usize;
  period: f64;
  convolution: Convolution;
  /** For each unknown j, the chirp times 1 and exp(−iπj/size) in the two lanes. */
  chirps: usize;
  tileBytes: usize;
}

/** The least size of each half: j + k must not wrap round the whole. */
export function chirpSize(basis: Basis, n: usize): usize {
  return basis === Basis.periodic ? (3 * n) / 4 + 1 : basis === Basis.dirichlet ? n - 1 : n + 1;
}

export function planChirp(basis: Basis, n: usize, tileElements: usize): Chirp {
  const plan = create<Chirp>();
  const periodic = basis === Basis.periodic;
  const period = i64(periodic ? n : 2 * n);
  const first = i64(basis === Basis.dirichlet);
  plan.scheme = Scheme.chirp;
  plan.basis = basis;
  plan.unknowns = periodic ? n : chirpSize(basis, n);
  plan.outputs = periodic ? n / 2 + 1 : plan.unknowns;
  plan.period = f64(period);
  plan.tileBytes = tileElements * ELEMENT;
  plan.convolution = planConvolution(chirpSize(basis, n));
  plan.chirps = allocateElements(plan.unknowns);

  const size = i64(plan.convolution.size);
  const turn = 2 * period * size;
  const scale = (periodic ? 0.5 : 1) / f64(size);
  for (let lane: i64 = 0; lane < 2; lane++) {
    for (let j: i64 = 0; j < i64(plan.unknowns); j++) {
      const angle = lane * j * period - (((j + first) * (j + first)) % (2 * period)) * size;
      storeLaneRoot(plan.chirps + usize(j) * ELEMENT, usize(lane), angle, turn, 1);
    }
    for (let sum: i64 = 0; sum < i64(plan.unknowns + plan.outputs - 1); sum++) {
      const angle = lane * sum * period - (((sum + 2 * first) * (sum + 2 * first)) % (2 * period)) * size;
      const tap = plan.convolution.kernel + usize((2 * size - sum) % size) * ELEMENT + 8 * usize(lane);
      store<f64>(tap, load<f64>(tap) + scale * cosTurn(angle, turn));
      store<f64>(tap, load<f64>(tap, 16) + scale * sinTurn(angle, turn), 16);
    }
  }
  prepareKernel(plan.convolution);
  return plan;
}

function halve(element: usize): void {
  put(element, mul(real(element), f64x2.splat(0.5)), mul(imaginary(element), f64x2.splat(0.5)));
}

/** Fills the convolution's line with x_j times its chirp, wrapped round. */
function spread(plan: Chirp, from: usize): void {
  const line = plan.convolution.line;
  const direct = min(plan.unknowns, plan.convolution.size);
  const end = from + 8 * plan.unknowns;
  let chirp = plan.chirps;
  for (let at = line; at < line + direct * ELEMENT; at += ELEMENT, chirp += ELEMENT, from += 8) {
    const x = v128.load64_splat(from);
    put(at, mul(x, real(chirp)), mul(x, imaginary(chirp)));
  }
  clearElements(line + direct * ELEMENT, line + plan.convolution.size * ELEMENT);
  for (let at = line; from < end; at += ELEMENT, chirp += ELEMENT, from += 8) {
    const x = v128.load64_splat(from);
    put(at, madd(x, real(chirp), real(at)), madd(x, imaginary(chirp), imaginary(at)));
  }
  if (plan.basis === Basis.neumann) {
    halve(line);
    halve(line + (direct - 1) * ELEMENT);
  }
}

// @inline
function laneSum(a: v128): f64 {
  return f64x2.extract_lane(a, 0) + f64x2.extract_lane(a, 1);
}

/** `from` may be `to`. */
export function chirpTransform(plan: Chirp, from: usize, to: usize, scale: f64): void {
  spread(plan, from);
  convolve(plan.convolution);
  const basis = plan.basis;
  const outputs = plan.outputs;
  const end = to + 8 * plan.unknowns;
  for (let k: usize = 0, at = plan.convolution.line, chirp = plan.chirps; k < outputs; k++) {
    const re = scale * laneSum(nmadd(imaginary(at), imaginary(chirp), mul(real(at), real(chirp))));
    const im = scale * laneSum(madd(real(at), imaginary(chirp), mul(imaginary(at), real(chirp))));
    if (basis === Basis.periodic && k > 0) store<f64>(end - 8 * k, re + im);
    store<f64>(to + 8 * k, basis === Basis.periodic ? re - im : basis === Basis.neumann ? re : -im);
    at += ELEMENT;
    chirp += ELEMENT;
  }
}

/** The sheet holds the values themselves, and a strip is a run of them. */
// @inline
function stripBytes(plan: Chirp, strip: usize): usize {
  return min(plan.tileBytes, 8 * plan.unknowns - strip * plan.tileBytes);
}

export function chirpLoadTile(plan: Chirp, sheet: usize, strip: usize, tile: usize): void {
  const bytes = stripBytes(plan, strip);
  memory.copy(tile, sheet + strip * plan.tileBytes, bytes);
  if (bytes < plan.tileBytes) memory.fill(tile + bytes, 0, plan.tileBytes - bytes);
}

export function chirpStoreTile(plan: Chirp, tile: usize, sheet: usize, strip: usize): void {
  memory.copy(sheet + strip * plan.tileBytes, tile, stripBytes(plan, strip));
}
