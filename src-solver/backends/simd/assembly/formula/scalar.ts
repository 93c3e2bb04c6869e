// The rarer operations, and rare arguments of the others, go one number at a time through
// AssemblyScript's mathematical library.
import { besselJ } from './host';
import { Opcode } from './opcode';

function sinc(x: f64): f64 {
  return x === 0 ? 1 : abs(x) === Infinity ? 0 : Math.sin(x) / x;
}

/** (cos x − sinc x)/x, by its series where the difference cancels. */
function sincSlope(x: f64): f64 {
  const square = x * x;
  if (abs(x) === Infinity) return 0;
  if (square > 2) return x * ((Math.cos(x) - sinc(x)) / square);
  let sum: f64 = 1;
  for (let m: f64 = 11; m >= 1; m--) sum = 1 - (square * sum) / (2 * m * (2 * m + 3));
  return (-x * sum) / 3;
}

export function scalar(opcode: Opcode, a: f64, b: f64): f64 {
  switch (opcode) {
    case Opcode.power:
      return Math.pow(a, b);
    case Opcode.sin:
      return Math.sin(a);
    case Opcode.cos:
      return Math.cos(a);
    case Opcode.tan:
      return Math.tan(a);
    case Opcode.atan2:
      return Math.atan2(a, b);
    case Opcode.sinc:
      return sinc(a);
    case Opcode.dsinc:
      return sincSlope(a);
    case Opcode.log:
      return Math.log(a);
    case Opcode.asinh:
      return Math.asinh(a);
    case Opcode.acosh:
      return Math.acosh(a);
    case Opcode.atanh:
      return Math.atanh(a);
    case Opcode.log2:
      return Math.log2(a);
    case Opcode.log10:
      return Math.log10(a);
    case Opcode.cbrt:
      return Math.cbrt(a);
    case Opcode.bessel:
      return besselJ(a, b);
    default:
      return unreachable();
  }
}

export function scalarPair(opcode: Opcode, a: v128, b: v128): v128 {
  const first = scalar(opcode, f64x2.extract_lane(a, 0), f64x2.extract_lane(b, 0));
  return f64x2(first, scalar(opcode, f64x2.extract_lane(a, 1), f64x2.extract_lane(b, 1)));
}
