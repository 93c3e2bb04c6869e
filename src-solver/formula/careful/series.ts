import * as numbers from './wide';
import { narrow, type Wide, wide } from './wide';

/** Σ c·εᵖ + O(ε^order) as ε falls to 0, with real powers in rising order. */
export interface Series {
  terms: [power: number, coefficient: Wide][];
  order: number;
}

/** Powers this close are equal. */
export const SAME_POWER = 1e-9;

export const UNKNOWN: Series = { terms: [], order: -Infinity };

export const monomial = (power: number, coefficient: Wide): Series => ({
  terms: coefficient.m === 0 ? [] : [[power, coefficient]],
  order: Infinity,
});

export const constant = (value: number): Series => monomial(0, wide(value));

/** Whether it is 0 all around the point, and not just at it. */
export const isZero = (a: Series): boolean => a.terms.length === 0 && a.order === Infinity;

export const leadingPower = (a: Series): number => a.terms[0]?.[0] ?? a.order;

/** NaN if that is not known. */
export const signOf = (a: Series): number => (isZero(a) ? 0 : Math.sign(a.terms[0]?.[1].m ?? NaN));

export const negate = (a: Series): Series => ({ ...a, terms: a.terms.map(([p, c]) => [p, numbers.negate(c)]) });

/** The part that grows without bound, the constant, and the part that vanishes. */
export function partsOf({ terms, order }: Series): [Series['terms'], Wide, Series] {
  const middle = terms.find(([power]) => power === 0)?.[1] ?? wide(0);
  return [terms.filter(([power]) => power < 0), middle, { terms: terms.filter(([power]) => power > 0), order }];
}

/** Arithmetic that keeps a number of terms. */
export class SeriesArithmetic {
  constructor(readonly length: number) {}

  /** Gathers equal powers. What is left of a cancellation by rounding alone is 0. */
  private gathered(terms: Series['terms'], order: number): Series {
    terms.sort(([p], [q]) => p - q);
    const kept: Series['terms'] = [];
    for (let i = 0; i < terms.length && terms[i][0] < order - SAME_POWER;) {
      const power = Math.abs(terms[i][0]) < SAME_POWER ? 0 : terms[i][0];
      let [sum, size] = [wide(0), wide(0)];
      do {
        sum = numbers.add(sum, terms[i][1]);
        size = numbers.add(size, numbers.applyWide('abs', terms[i][1]));
      } while (++i < terms.length && terms[i][0] - power < SAME_POWER);
      if (!Number.isFinite(size.m)) return { terms: kept, order: power };
      if (size.m === 0 || Math.abs(narrow(numbers.divide(sum, size))) < 2e-15) continue;
      if (kept.length === this.length) return { terms: kept, order: power };
      kept.push([power, sum]);
    }
    return { terms: kept, order };
  }

  add(a: Series, b: Series): Series {
    return this.gathered([...a.terms, ...b.terms], Math.min(a.order, b.order));
  }

  multiply(a: Series, b: Series): Series {
    if (isZero(a) || isZero(b)) return constant(0);
    if (a.order === -Infinity || b.order === -Infinity) return UNKNOWN;
    const terms: Series['terms'] = [];
    for (const [p, c] of a.terms) for (const [q, d] of b.terms) terms.push([p + q, numbers.multiply(c, d)]);
    return this.gathered(terms, Math.min(a.order + leadingPower(b), b.order + leadingPower(a)));
  }

  /** Σ coefficient(k)·smallᵏ, for a series that vanishes. */
  taylor(small: Series, coefficient: (k: number) => Wide): Series {
    if (isZero(small)) return monomial(0, coefficient(0));
    let sum: Series = { terms: [], order: 0 };
    for (let k = this.length; k >= 0; k--) sum = this.add(this.multiply(sum, small), monomial(0, coefficient(k)));
    return sum;
  }

  /** a/(its first term) − 1 */
  relativeRest({ terms: [[power, first], ...rest], order }: Series): Series {
    return { terms: rest.map(([p, c]) => [p - power, numbers.divide(c, first)]), order: order - power };
  }

  /** By the binomial series; null for a negative base with a fractional exponent, and for 1/0. */
  power(a: Series, exponent: number): Series | null {
    if (isZero(a)) return exponent > 0 ? a : null;
    if (a.terms.length === 0) return exponent > 0 ? { terms: [], order: a.order * exponent } : UNKNOWN;
    const [power, first] = a.terms[0];
    const factor = numbers.applyWide('power', first, wide(exponent));
    if (Number.isNaN(factor.m)) return null;
    const binomial = (k: number): number => (k === 0 ? 1 : (binomial(k - 1) * (exponent - k + 1)) / k);
    const rest = this.taylor(this.relativeRest(a), (k) => wide(binomial(k)));
    return this.multiply(monomial(power * exponent, factor), rest);
  }
}
