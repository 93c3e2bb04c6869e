import { expect, test } from 'vitest';
import { BACKENDS } from '../../../src-solver/backends/list';
import { tempoOf } from '../../../src-solver/run/tempo';

const grid = { bounds: [[0, 2 * Math.PI]], boundary: 'periodic', n: [128] };
const xs = Float64Array.from({ length: 128 }, (_, j) => (2 * Math.PI * j) / 128);

/** The tempo of Σ a cos(ωt + k) cos(kx), for waves [a, ω, k], in 40 frames. */
function tempoIn(interval, waves) {
  const sum = (term) =>
    xs.map((x) => waves.reduce((all, [a, omega, k]) => all + a * term(omega, k) * Math.cos(k * x), 0));
  const frames = Array.from({ length: 40 }, (_, index) => index * interval).map((time) => ({
    grid,
    time,
    u: sum((omega, k) => Math.cos(omega * time + k)),
    v: sum((omega, k) => -omega * Math.sin(omega * time + k)),
  }));
  return tempoOf(
    frames.slice(1).map((frame, index) => [frames[index], frame]),
    BACKENDS.simd,
  );
}

test.each([
  [0.1, false],
  [0.45, false],
  [0.55, true],
  [0.97, true],
  [7.3, true],
])('frames %d periods apart skip: %s, and give the frequency', (periods, skips) => {
  const tempo = tempoIn(periods * Math.PI, [
    [100, 0, 0],
    [1, 2, 3],
  ]);
  expect(tempo.skips).toBe(skips);
  expect(tempo.frequency / 2).toBeCloseTo(1, 0.5);
});

test('the fast modes of rough data raise no alarm, though they hold most of v', () => {
  const rough = Array.from({ length: 60 }, (_, index) => [1 / (index + 1), index + 1, index + 1]);
  expect(tempoIn(0.5, rough).skips).toBe(false);
  expect(tempoIn(5, rough).skips).toBe(true);
});

test('a static solution that trembles is at rest', () => {
  const trembling = [
    [1, 0, 1],
    [1e-5, 2, 3],
  ];
  expect(tempoIn(10, trembling)).toEqual({ frequency: null, skips: false });
});

test('a small fast ripple on a large slow motion raises no alarm', () => {
  const rippled = [
    [1, 0.05, 1],
    [0.02, 40, 1],
  ];
  expect(tempoIn(1, rippled).skips).toBe(false);
});
