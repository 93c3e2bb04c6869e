// The operations on one number at a time, from AssemblyScript's mathematical library.
import { Opcode } from '../shared';
import { ELEMENT } from '../vector';

function sinc(x: f64): f64 {
  return x === 0 ? 1 : abs(x) === Infinity ? 0 : Math.sin(x) / x;
}

/** (cos x − sinc x)/x, by its series where the difference cancels. */
function sincSlope(x: f64): f64 {
  const square = x * x;
  if (abs(x) === Infinity) return 0;
  if (square > 2) return (Math.cos(x) - sinc(x)) / x;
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
    case Opcode.asin:
      return Math.asin(a);
    case Opcode.acos:
      return Math.acos(a);
    case Opcode.atan:
      return Math.atan(a);
    case Opcode.atan2:
      return Math.atan2(a, b);
    case Opcode.sinh:
      return Math.sinh(a);
    case Opcode.cosh:
      return Math.cosh(a);
    case Opcode.tanh:
      return Math.tanh(a);
    case Opcode.sech:
      return 1 / Math.cosh(a);
    case Opcode.sinc:
      return sinc(a);
    case Opcode.dsinc:
      return sincSlope(a);
    case Opcode.exp:
      return Math.exp(a);
    case Opcode.log:
      return Math.log(a);
    default:
      return unreachable();
  }
}

// prettier-ignore
export function laneByLane(opcode: Opcode, to: usize, end: usize, a: usize, aStep: usize, b: usize, bStep: usize): void {
  for (; to < end; to += ELEMENT, a += aStep, b += bStep) {
    for (let lane: usize = 0; lane < ELEMENT; lane += 8) {
      store<f64>(to + lane, scalar(opcode, load<f64>(a + lane), load<f64>(b + lane)));
    }
  }
}
