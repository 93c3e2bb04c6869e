import { apply, minus, ONE, plus, square, times } from '../formula/algebra';
import { type Expression, number } from '../formula/expression';

export type Condition = 'value' | 'slope';

/**
 * A function of the distance s from a wall whose value, slope or curvature there is 1, and which leaves the other wall,
 * ℓ away, as it is. Polynomials would grow as ℓ or ℓ², and so would the error in time of the field that cancels them.
 * So where the data vary on a shorter length L, a slope or a curvature is carried by sinh or cosh of (ℓ − s)/L.
 */
export function profile(
  own: Condition | 'curvature',
  other: Condition,
  s: Expression,
  side: number,
  reach: number,
): Expression {
  const scaled = (factor: number, term: Expression): Expression => times(number(factor), term);
  const rest = minus(ONE, scaled(1 / side, s));
  const level = other === 'value' ? rest : ONE;
  if (own === 'value') return level;
  if (!(reach < side / 4)) {
    if (own === 'slope') return other === 'value' ? scaled(-side, rest) : minus(s, scaled(0.5 / side, square(s)));
    if (other === 'slope') return minus(scaled(0.5, square(s)), scaled(side, s));
    return scaled(side ** 2 / 6, minus(apply('power', rest, number(3)), rest));
  }
  const sign = other === 'value' ? -1 : 1;
  const [near, far] = [s, minus(number(2 * side), s)].map((path) => apply('exp', scaled(-1 / reach, path)));
  const [wave, echo] = [plus(near, scaled(sign, far)), sign * Math.exp((-2 * side) / reach)];
  return own === 'slope'
    ? scaled(-reach / (1 - echo), wave)
    : scaled(reach ** 2, minus(scaled(1 / (1 + echo), wave), level));
}
