const circle = { bounds: [[0, '2*pi']], boundary: 'periodic', n: 16 };

/** u = cos t · cos x, which every splitting gets right to round-off. */
export const STANDING_WAVE = {
  name: 'Standing wave',
  equation: { f: 0 },
  domain: circle,
  exact: { u: 'cos(t)*cos(x)' },
  time: { end: 1, steps: 10 },
  observe: { left: { at: [0] } },
};

export const CONVERGENCE = {
  name: 'Two methods',
  equation: { f: 'sin(u)' },
  domain: circle,
  initial: { u: 'sin(x)' },
  time: { end: 1, steps: [20, 40, 80] },
  methods: ['c_lie', 'lie'],
};

/** u = √2/(1 − t). */
export const BLOW_UP = {
  name: 'Blow-up',
  equation: { f: 'u^3' },
  domain: circle,
  initial: { u: 'sqrt(2)', v: 'sqrt(2)' },
  time: { end: 2, steps: 400 },
};

/** Far longer than any test, on any machine. */
export const ENDLESS = {
  name: 'Endless',
  equation: { f: '-sin(u)' },
  domain: { ...circle, n: 256 },
  initial: { u: 'sin(x)' },
  time: { end: 1e6, steps: 1e9 },
};
