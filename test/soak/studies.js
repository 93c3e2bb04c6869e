const line = (n) => ({ bounds: [[0, '2*pi']], boundary: 'periodic', n });

/** Each takes a second or two when it is left alone, and gets its share of the kills. */
export const SUBJECTS = [
  {
    name: 'methods with carried state',
    share: 0.3,
    study: {
      equation: { f: 'sin(u + t)' },
      domain: line(256),
      initial: { u: { random: { decay: 2 } } },
      time: { end: 5, steps: [3000, 6000, 12_000] },
      methods: ['c_lie4', 'gh06', 'c_lie'],
      observe: { centre: { at: ['pi'] } },
      output: { frames: 8 },
      sweep: { 'initial.u.random.seed': [1, 2] },
    },
  },
  {
    name: 'two damped fields between walls',
    share: 0.3,
    study: {
      equation: { fields: { a: { f: '-a*b^2 - 0.1*a_t', mass: 1 }, b: { f: '-b*a^2', speed: 0.5 } } },
      domain: { bounds: [[0, 'pi']], boundary: { x: [{ value: '0.1*sin(t)^3' }, 'dirichlet'] }, n: 128 },
      initial: { a: 'sin(x)', b: 'sin(2*x)' },
      time: { end: 5, steps: [2000, 4000, 8000] },
      methods: ['c_lie4', 'c_lie'],
      output: { frames: 8 },
    },
  },
  {
    name: 'threads',
    share: 0.15,
    threaded: true,
    study: {
      equation: { f: '-sin(u)' },
      domain: {
        bounds: [
          [-10, 10],
          [-10, 10],
        ],
        boundary: 'periodic',
        n: 512,
      },
      initial: { u: '4*exp(-x^2 - y^2/2)' },
      time: { end: 5, steps: 300 },
      methods: ['c_lie4'],
      reference: 'none',
      output: { frames: 4 },
    },
  },
  {
    name: 'a search for a tolerance',
    share: 0.25,
    study: {
      equation: { f: 'u - u^3' },
      domain: { bounds: [[-20, 20]], boundary: 'periodic' },
      initial: { u: '1 - a*exp(-x^2)' },
      parameters: { a: 1 },
      time: { end: 30 },
      methods: ['c_lie4', 'c_lie'],
      error: { tolerance: 1e-6 },
      sweep: { 'parameters.a': [1, 1.5] },
    },
  },
];
