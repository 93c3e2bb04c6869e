/** A free wave on the circle, u = a·cos(ωt)·cos x with ω² = 1 + m², which every splitting gets right to round-off. */
export const freeWave = (name, parameters, { sweep, ...changes } = {}) => ({
  name,
  parameters: { a: 1, m: 0, ...parameters },
  equation: { f: 0, mass: 'm' },
  domain: { bounds: [[0, '2*pi']], boundary: 'periodic', n: 16 },
  initial: { u: 'a*cos(x)' },
  time: { end: 1, steps: 10 },
  observe: { left: { at: [0] } },
  output: { frames: 11 },
  sweep:
    sweep &&
    Object.fromEntries(
      Object.entries(sweep).map(([key, values]) => [key.includes('.') ? key : `parameters.${key}`, values]),
    ),
  ...changes,
});

/** Its value at x = 0. */
export const amplitude = (a, m, t = 1) => a * Math.cos(Math.hypot(1, m) * t);

/** u = cos t · sin(x/2) · sin y: a hill that turns into a hollow. */
export const DRUM = {
  name: 'Drum',
  equation: { f: 0, speed: 'sqrt(0.8)' },
  domain: {
    bounds: [
      [0, '2*pi'],
      [0, 'pi'],
    ],
    n: [16, 8],
  },
  exact: { u: 'cos(t)*sin(x/2)*sin(y)' },
  time: { end: 'pi', steps: 4 },
  output: { frames: 5 },
};
