import { type Primitive, SCALAR } from '../expression';
import {
  constant,
  isZero,
  leadingPower,
  monomial,
  negate,
  partsOf,
  SAME_POWER,
  type Series,
  SeriesArithmetic,
  signOf,
  UNKNOWN,
} from './series';
import { factorial, taylorCoefficients } from './taylor';
import { applyWide, narrow, wide } from './wide';

/** log ε is written −ε^−LOG_POWER: it is larger than any constant and smaller than any ordinary power. */
const LOG_POWER = 1e-6;
/** Likewise exp(−1/ε) is written as a very high power of ε. */
const FLAT_POWER = 100;
const [ONE, HALF_PI] = [constant(1), constant(Math.PI / 2)];

/** The formula's operations on series. null stands for no value, such as the root of a negative number. */
export class SeriesFunctions extends SeriesArithmetic {
  private over(a: Series | null, b: Series | null): Series | null {
    const inverse = b && this.power(b, -1);
    return a && inverse && this.multiply(a, inverse);
  }

  private minus(a: Series, b: Series | null): Series | null {
    return b && this.add(a, negate(b));
  }

  private scaled(factor: number, a: Series | null): Series | null {
    return a && this.multiply(constant(factor), a);
  }

  private exp(a: Series): Series {
    if (a.order <= 0)
      return a.terms.length > 0 && signOf(a) < 0 && leadingPower(a) < -0.01
        ? { terms: [], order: FLAT_POWER }
        : UNKNOWN;
    const [large, middle, small] = partsOf(a);
    let power = 0;
    for (const [p, c] of large)
      power -= narrow(c) * (Math.abs(p + LOG_POWER) < SAME_POWER ? 1 : FLAT_POWER * (2 - p) ** 4);
    if (!Number.isFinite(power)) return UNKNOWN;
    const rest = this.taylor(small, (k) => wide(1 / factorial(k)));
    return this.multiply(monomial(power, applyWide('exp', middle)), rest);
  }

  private log(a: Series): Series | null {
    if (signOf(a) <= 0) return null;
    const power = leadingPower(a);
    const isStandIn = power !== 0 && (Math.abs(power) < 100 * LOG_POWER || Math.abs(power) >= FLAT_POWER);
    if (a.terms.length === 0 || isStandIn) return UNKNOWN;
    const first = applyWide('log', a.terms[0][1]);
    const rest = this.taylor(this.relativeRest(a), (k) => (k === 0 ? first : wide((k % 2 === 0 ? -1 : 1) / k)));
    return this.add(monomial(-LOG_POWER, wide(-power)), rest);
  }

  /** A function that is smooth where its argument tends. */
  private smooth(operation: Primitive, a: Series, order = 0): Series | null {
    if (a.order <= 0 || leadingPower(a) < 0) return UNKNOWN;
    const [, middle, small] = partsOf(a);
    const coefficients = taylorCoefficients(operation, middle, this.length, order);
    return Number.isNaN(coefficients[0].m) ? null : this.taylor(small, (k) => coefficients[k]);
  }

  /** √(sign·(a² − 1)) */
  private root(a: Series, sign: number): Series | null {
    return this.power(this.multiply(constant(sign), this.add(this.multiply(a, a), constant(-1))), 0.5);
  }

  private atan2(y: Series | null, x: Series | null): Series | null {
    if (!x || !y) return null;
    if (isZero(x)) return this.scaled(signOf(y), HALF_PI);
    const angle = this.apply('atan', this.over(y, x));
    return angle && (signOf(x) > 0 ? angle : this.add(angle, constant((signOf(y) || 1) * Math.PI)));
  }

  /** Functions of an argument that grows without bound. */
  private far(operation: Primitive, a: Series): Series | null {
    const [sign, size] = [signOf(a), signOf(a) < 0 ? negate(a) : a];
    const decay = this.exp(negate(size));
    switch (operation) {
      case 'sin':
      case 'cos':
        return { terms: [], order: 0 };
      case 'atan':
        return this.minus(constant((sign * Math.PI) / 2), this.apply('atan', this.power(a, -1)));
      case 'sinh':
        return this.scaled(sign / 2, this.minus(this.exp(size), decay));
      case 'cosh':
        return this.scaled(0.5, this.add(this.exp(size), decay));
      case 'sech':
        return this.over(this.scaled(2, decay), this.add(ONE, this.multiply(decay, decay)));
      case 'tanh':
      case 'erf':
        return this.add(constant(sign), { terms: [], order: 2 * leadingPower(decay) });
      case 'asinh': {
        const root = this.power(this.add(this.multiply(a, a), ONE), 0.5);
        return this.scaled(sign, root && this.log(this.add(size, root)));
      }
      default:
        return UNKNOWN;
    }
  }

  apply(operation: Primitive, a: Series | null, b: Series | null = a): Series | null {
    const isProduct = operation === 'multiply' || operation === 'chain' || operation === 'gate';
    if (
      (isProduct && b && isZero(b)) ||
      ((isProduct || operation === 'divide') && a && isZero(a) && !(b && isZero(b)))
    ) {
      return constant(0);
    }
    if (!a || !b) return null;
    if (isProduct) return this.multiply(a, b);
    const switched = (sign: number): Series => (Number.isNaN(sign) ? UNKNOWN : constant(SCALAR[operation](sign, 0)));
    switch (operation) {
      case 'add':
        return this.add(a, b);
      case 'subtract':
        return this.minus(a, b);
      case 'negate':
        return negate(a);
      case 'slope':
        return a;
      case 'divide':
        return this.over(a, b);
      case 'power':
        if (b.order === Infinity && b.terms.length === 1 && leadingPower(b) === 0)
          return this.power(a, narrow(b.terms[0][1]));
        return isZero(a) && signOf(b) > 0 ? a : this.apply('exp', this.apply('multiply', b, this.log(a)));
      case 'sqrt':
        return this.power(a, 0.5);
      case 'cbrt':
        return signOf(a) < 0 ? this.scaled(-1, this.power(negate(a), 1 / 3)) : this.power(a, 1 / 3);
      case 'exp':
        return this.exp(a);
      case 'log':
      case 'log2':
      case 'log10':
        return this.scaled(SCALAR[operation](Math.E, 0), this.log(a));
      case 'abs':
        return signOf(a) < 0 ? negate(a) : a;
      case 'sign':
      case 'heaviside':
        return switched(signOf(a));
      case 'less':
      case 'lessEqual':
      case 'equal':
        return switched(signOf(this.add(a, negate(b))));
      case 'min':
      case 'max': {
        const gap = this.add(a, negate(b));
        if (Number.isNaN(signOf(gap))) return this.add(a, gap);
        return signOf(gap) > 0 === (operation === 'max') ? a : b;
      }
      case 'floor': {
        if (leadingPower(a) < 0 || a.order <= 0) return this.add(a, { terms: [], order: 0 });
        const [, middle, small] = partsOf(a);
        const isBelow = Number.isInteger(narrow(middle)) && signOf(small) < 0;
        return constant(Math.floor(narrow(middle)) - Number(isBelow));
      }
      case 'tan':
        return this.over(this.apply('sin', a), this.apply('cos', a));
      case 'sinc':
        return isZero(a) ? ONE : this.over(this.apply('sin', a), a);
      case 'dsinc':
        return isZero(a) ? a : this.over(this.apply('subtract', this.apply('cos', a), this.apply('sinc', a)), a);
      case 'atan2':
        return this.atan2(a, b);
      case 'asin':
        return this.atan2(a, this.root(a, -1));
      case 'acos':
        return this.atan2(this.root(a, -1), a);
      case 'acosh':
        return this.apply('log', this.apply('add', a, this.root(a, 1)));
      case 'atanh':
        return this.scaled(0.5, this.apply('log', this.over(this.add(ONE, a), this.minus(ONE, a))));
      case 'bessel':
        return this.smooth(operation, b, narrow(partsOf(a)[1]));
      default:
        if (a.terms.length > 0 && leadingPower(a) < 0) return this.far(operation, a);
        if (operation !== 'tanh' && operation !== 'sech') return this.smooth(operation, a);
        return this.over(operation === 'tanh' ? this.smooth('sinh', a) : ONE, this.smooth('cosh', a));
    }
  }
}
