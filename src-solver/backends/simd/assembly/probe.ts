// A module of its own, so that an engine can be asked about relaxed SIMD before the kernel is compiled.

/** a·a − 1, which keeps its smallest term only if the engine rounds once. */
export function squareMinusOne(a: f64): f64 {
  return f64x2.extract_lane(f64x2.relaxed_madd(f64x2.splat(a), f64x2.splat(a), f64x2.splat(-1)), 0);
}
