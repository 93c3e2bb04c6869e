export function smallestFactor(n: usize): usize {
  for (let factor: usize = 2; factor * factor <= n; factor++) if (n % factor === 0) return factor;
  return n;
}

export function largestFactor(n: usize): usize {
  while (!isPrime(n)) n /= smallestFactor(n);
  return n;
}

export function isPrime(n: usize): bool {
  return smallestFactor(n) === n;
}

function modularPower(base: i64, exponent: i64, modulus: i64): i64 {
  let result: i64 = 1;
  for (; exponent > 0; exponent /= 2, base = (base * base) % modulus) {
    if (exponent % 2 === 1) result = (result * base) % modulus;
  }
  return result;
}

function generatesAll(candidate: i64, prime: i64): bool {
  for (let rest = usize(prime - 1); rest > 1; rest /= smallestFactor(rest)) {
    if (modularPower(candidate, (prime - 1) / i64(smallestFactor(rest)), prime) === 1) return false;
  }
  return true;
}

/** The least number whose powers are all of 1 … prime − 1. */
export function primitiveRoot(prime: i64): i64 {
  let candidate: i64 = 2;
  while (!generatesAll(candidate, prime)) candidate++;
  return candidate;
}
