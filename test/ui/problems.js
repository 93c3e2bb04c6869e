// Problems beyond one real field in a box, each with a known solution.
const circle = { bounds: [[0, '2*pi']], boundary: 'periodic', n: 16 };
const time = { end: 1, steps: 100 };

/** a = cos t · cos x, and b = 2 cos 3t · sin x. */
export const TWO_FIELDS = {
  name: 'Two fields',
  equation: { fields: { a: { f: 0 }, b: { f: 0, speed: 3 } } },
  domain: circle,
  exact: { a: 'cos(t)*cos(x)', b: '2*cos(3*t)*sin(x)' },
  time,
};

/** u = A·exp(i(x − ωt)), with ω² = 1 + A². */
export const planeWave = (A) => ({
  name: 'Plane wave',
  parameters: { A },
  equation: { complex: true, f: '-abs(u)^2*u' },
  domain: circle,
  exact: { u: 'A*exp(i*(x-sqrt(1+A^2)*t))' },
  methods: ['c_lie4'],
  time,
});

/** u = A cos t · sin r / r. */
export const sphere = (A) => ({
  name: 'Sphere',
  parameters: { A },
  equation: { f: 0 },
  domain: { geometry: 'spherical', bounds: [[0, 'pi']], n: 32 },
  initial: { u: 'A*sinc(r)' },
  time,
});

/** u = x·s + cos t · sin x, between walls at 0 and π·s. */
export const slanted = (s) => ({
  name: 'Slanted string',
  parameters: { s },
  equation: { f: 0 },
  domain: { bounds: [[0, 'pi']], n: 32, boundary: { x: ['dirichlet', { value: 'pi*s' }] } },
  exact: { u: 's*x+cos(t)*sin(x)' },
  time,
});
