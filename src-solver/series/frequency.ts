import FFT from 'fft.js';

const FEWEST_SAMPLES = 6;
const REFINEMENTS = 5;

/** The frequency of the highest peak of a windowed signal's spectrum, to a fraction of a period over the record. */
function spectralPeak(times: number[], signal: number[]): number {
  const [start, duration] = [times[0], times[times.length - 1] - times[0]];
  const size = 2 ** Math.ceil(Math.log2(2 * times.length));
  const [even, intervals] = [new Float64Array(size), size / 2];
  for (let j = 0, i = 0; j < intervals; j++) {
    const t = start + (j * duration) / intervals;
    while (times[i + 1] < t) i++;
    even[j] = signal[i] + ((signal[i + 1] - signal[i]) * (t - times[i])) / (times[i + 1] - times[i]);
  }
  const spectrum = new Float64Array(2 * size);
  new FFT(size).realTransform(spectrum, even);
  let [peak, height] = [0, 0];
  for (let k = 1; k < times.length; k++) {
    const power = spectrum[2 * k] ** 2 + spectrum[2 * k + 1] ** 2;
    if (power > height) [peak, height] = [k, power];
  }
  return (Math.PI * peak) / duration;
}

/** The weighted variance of a signal of mean 0 that a + b cos ωt + c sin ωt can explain. */
function explained(times: number[], signal: number[], weights: number[], omega: number): number {
  let [total, c, s, cc, cs, yc, ys] = [0, 0, 0, 0, 0, 0, 0];
  for (let i = 0; i < times.length; i++) {
    const phase = omega * (times[i] - times[0]);
    const weight = weights[i];
    const cos = Math.cos(phase);
    const sin = Math.sin(phase);
    total += weight;
    c += weight * cos;
    s += weight * sin;
    cc += weight * cos * cos;
    cs += weight * cos * sin;
    yc += weight * cos * signal[i];
    ys += weight * sin * signal[i];
  }
  const [a, b, d] = [cc - (c * c) / total, cs - (c * s) / total, total - cc - (s * s) / total];
  return (d * yc * yc - 2 * b * yc * ys + a * ys * ys) / (a * d - b * b);
}

/**
 * The strongest angular frequency: the peak of the spectrum under a Hann window, refined by a least-squares fit of a sine
 * under the same window, which is exact for a pure one. Null unless the record holds a whole period of it.
 */
export function strongestFrequency(times: number[], values: number[]): number | null {
  if (times.length < FEWEST_SAMPLES) return null;
  const duration = times[times.length - 1] - times[0];
  const hann = times.map((t) => Math.sin((Math.PI * (t - times[0])) / duration) ** 2);
  const weights = hann.map((weight, i) => weight * ((times[i + 1] ?? times[i]) - (times[i - 1] ?? times[i])));
  const mean = weights.reduce((sum, weight, i) => sum + weight * values[i], 0) / weights.reduce((a, b) => a + b);
  const signal = values.map((value) => value - mean);
  let omega = spectralPeak(
    times,
    signal.map((value, i) => value * hann[i]),
  );
  for (let round = 0, width = Math.PI / 2 / duration; round < REFINEMENTS; round++) {
    const [below, at, above] = [-1, 0, 1].map((side) => explained(times, signal, weights, omega + side * width));
    const bend = 2 * at - below - above;
    const move = bend > 0 ? (above - below) / (2 * bend) : 2 * Math.sign(above - below);
    omega += Math.max(-2, Math.min(2, move)) * width;
    if (Math.abs(move) < 1) width /= 8;
  }
  return omega * duration >= 2 * Math.PI * (1 - 1e-3) ? omega : null;
}
