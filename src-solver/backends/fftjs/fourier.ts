import FFT from 'fft.js';

/** X_k = Σ x_j e^{−2πijk/size}, on interleaved real and imaginary parts. */
export type Fourier = (output: Float64Array, input: Float64Array) => void;

function powerOfTwoFourier(size: number): Fourier {
  const fft = new FFT(size);
  return (output, input) => fft.transform(output, input);
}

/** out ← a·b, or its conjugate, for the first `count` complex numbers. */
function multiply(out: Float64Array, a: Float64Array, b: Float64Array, count: number, sign: 1 | -1): void {
  for (let i = 0; i < 2 * count; i += 2) {
    const real = a[i] * b[i] - a[i + 1] * b[i + 1];
    out[i + 1] = sign * (a[i] * b[i + 1] + a[i + 1] * b[i]);
    out[i] = real;
  }
}

/** Bluestein: with the chirp w_j = e^{−πij²/size}, X = w·((x·w) ∗ w̄), a convolution of any length ≥ 2·size − 1. */
function bluesteinFourier(size: number): Fourier {
  const padded = 2 ** Math.ceil(Math.log2(2 * size - 1));
  const transform = powerOfTwoFourier(padded);
  const chirp = new Float64Array(2 * size);
  const [signal, spectrum, kernel] = [0, 1, 2].map(() => new Float64Array(2 * padded));
  for (let j = 0; j < size; j++) {
    const angle = (Math.PI * ((j * j) % (2 * size))) / size;
    chirp.set([Math.cos(angle), -Math.sin(angle)], 2 * j);
    for (const at of [j, (padded - j) % padded])
      signal.set([Math.cos(angle) / padded, Math.sin(angle) / padded], 2 * at);
  }
  transform(kernel, signal);

  return (output, input) => {
    multiply(signal.fill(0), input, chirp, size, 1);
    transform(spectrum, signal);
    // The inverse transform is the conjugate of the transform of the conjugate.
    multiply(spectrum, spectrum, kernel, padded, -1);
    transform(signal, spectrum);
    for (let i = 1; i < 2 * size; i += 2) signal[i] = -signal[i];
    multiply(output, signal, chirp, size, 1);
  };
}

export const createFourier = (size: number): Fourier =>
  (size & (size - 1)) === 0 ? powerOfTwoFourier(size) : bluesteinFourier(size);
