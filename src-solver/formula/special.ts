const ROOT_PI = Math.sqrt(Math.PI);

/** Maclaurin's series below 1. Above, the trapezoidal rule for erfc with step ½ and its pole term (Matta and Reichel). */
export function erf(x: number): number {
  const [size, square] = [Math.abs(x), x * x];
  if (size > 6) return Math.sign(x);
  let sum = 0;
  if (size < 1) {
    for (let n = 19; n >= 1; n--) sum = (-square / n) * (1 / (2 * n + 1) + sum);
    return x + x * (0.1283791670955126 + (2 / ROOT_PI) * sum);
  }
  for (let n = 13; n >= 1; n--) sum += Math.exp((-n * n) / 4) / ((n * n) / 4 + square);
  const tail = (size / Math.PI) * Math.exp(-square) * (sum + 0.5 / square) - 2 / Math.expm1(4 * Math.PI * size);
  return Math.sign(x) * (1 - tail);
}

/** Hankel's expansion of J₀ or J₁, whose terms fall below rounding for x ≥ 25. */
function farBessel(n: number, x: number): number {
  let [p, q, term] = [1, 0, 1];
  for (let k = 1; Math.abs(term) > 1e-18; k++) {
    term *= ((4 * n * n - (2 * k - 1) ** 2) / (8 * k * x)) * (k % 2 === 0 ? -1 : 1);
    if (k % 2 === 0) p += term;
    else q += term;
  }
  const [sum, difference] = [Math.sin(x) + Math.cos(x), Math.sin(x) - Math.cos(x)];
  return (n === 0 ? p * sum - q * difference : p * difference + q * sum) / (ROOT_PI * Math.sqrt(x));
}

/** Miller's backward recurrence, scaled by J₀ + 2J₂ + 2J₄ + … = 1. */
function nearBessel(n: number, x: number): number {
  let [above, value, sum, wanted] = [0, 1e-300, 0, 0];
  for (let k = 2 * Math.ceil(Math.max(n, x) * 0.75 + 14); k > 0; k--) {
    if (k % 2 === 0) sum += 2 * value;
    [above, value] = [value, ((2 * k) / x) * value - above];
    if (k - 1 === n) wanted = value;
  }
  return wanted / (sum + value);
}

/** Bessel's Jₙ(x) for a whole n. */
export function besselJ(n: number, x: number): number {
  if (!Number.isInteger(n) || Math.abs(n) > 100 || Number.isNaN(x)) return NaN;
  if (n < 0 || x < 0) return (n % 2 !== 0 && n < 0 !== x < 0 ? -1 : 1) * besselJ(Math.abs(n), Math.abs(x));
  if (x === Infinity) return 0;
  if (x < 1) {
    let sum = 1;
    for (let k = 10; k >= 1; k--) sum = 1 - (sum * x * x) / (4 * k * (k + n));
    for (let k = 1; k <= n; k++) sum *= x / (2 * k);
    return sum;
  }
  if (x < 25 || x < n) return nearBessel(n, x);
  let [value, next] = [farBessel(0, x), farBessel(1, x)];
  for (let k = 1; k <= n; k++) [value, next] = [next, ((2 * k) / x) * next - value];
  return value;
}
