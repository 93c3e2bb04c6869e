import { InputError } from '../input-error';
import { type Apply, type Expression, number } from './expression';

type Triple = [sn: Expression, cn: Expression, dn: Expression];

/**
 * Jacobi's functions of (x, m) as arithmetic on one sine and cosine, by Gauss's descending transformation: with
 * k = (1 − k′)/(1 + k′) and s, c, d of (x/(1 + k), k²), they are (1 + k)s, cd and 1 − ks², each over 1 + ks².
 */
export function jacobi(apply: Apply, x: Expression, parameter: Expression): Triple {
  if (parameter.kind !== 'number' || !Number.isFinite(parameter.value)) {
    throw new InputError('The second argument of sn, cn and dn, m = k², must be a finite constant.');
  }
  const scaled = (factor: number, a: Expression): Expression => apply('multiply', number(factor), a);
  const quadratic = (constant: number, factor: number, a: Expression): Expression =>
    apply('add', number(constant), scaled(factor, apply('multiply', a, a)));

  function descend(rate: number, m: number, complement: number): Triple {
    if (Math.abs(m) < 1e-17) return [apply('sin', scaled(rate, x)), apply('cos', scaled(rate, x)), number(1)];
    const k = m / (1 + complement) ** 2;
    const [onePlusK, oneMinusK] = [2 / (1 + complement), (2 * complement) / (1 + complement)];
    const [s, c, d] = descend(rate / onePlusK, k * k, Math.sqrt(complement) * onePlusK);
    // s² + c² = 1 turns each difference into a sum.
    const divisor = k > 0 ? quadratic(1, k, s) : quadratic(onePlusK, -k, c);
    const last = k > 0 ? quadratic(oneMinusK, k, c) : quadratic(1, -k, s);
    return [scaled(onePlusK, s), apply('multiply', c, d), last].map((top) => apply('divide', top, divisor)) as Triple;
  }

  const m = parameter.value;
  if (m === 1) return [apply('tanh', x), apply('sech', x), apply('sech', x)];
  if (m < 1) return descend(1, m, Math.sqrt(1 - m));
  const [sn, cn, dn] = descend(Math.sqrt(m), 1 / m, Math.sqrt((m - 1) / m));
  return [scaled(1 / Math.sqrt(m), sn), dn, cn];
}
