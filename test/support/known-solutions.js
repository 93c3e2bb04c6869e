// Problems whose solutions are known in closed form. None gives steps, a grid or a method.
const ring = (length) => ({ bounds: [[0, length]], boundary: 'periodic' });
const line = (half, boundary = 'periodic') => ({ bounds: [[-half, half]], boundary });
const breather = {
  parameters: { w: 0.6, k: 0.8 },
  equation: { f: '-sin(u)' },
  domain: line(40),
  exact: { u: '4*atan(k/w*sin(w*t)*sech(k*x))' },
};

export const KNOWN = {
  breather: { ...breather, time: { end: 20 } },
  'breather, 15 periods': { ...breather, time: { end: 160 } },
  'kink on a ring': {
    equation: { f: '-sin(u)' },
    domain: { bounds: [[-40, 40]], boundary: { x: { jump: '2*pi' } } },
    exact: { u: '4*atan(exp((x - 0.6*t)/0.8))' },
    time: { end: 10 },
  },
  'kink and antikink': {
    equation: { f: '-sin(u)' },
    domain: line(40, 'neumann'),
    exact: { u: '4*atan(sinh(0.75*t)/(0.6*cosh(1.25*x)))' },
    time: { start: -8, end: 8 },
  },
  'φ⁴ kink': {
    equation: { potential: '(u^2 - 1)^2/4' },
    domain: line(30, 'neumann'),
    exact: { u: 'tanh((x - 0.8*t)/(0.6*sqrt(2)))' },
    time: { end: 8 },
  },
  'moving walls': {
    definitions: { U: 'x*cos(t) + sin(pi*x)*cos(2*t)' },
    equation: { f: 'U^2 - u^2 - x*cos(t) + (pi^2 - 4)*sin(pi*x)*cos(2*t)' },
    domain: { bounds: [[-1, 1]], boundary: { x: { value: 'exact' } } },
    exact: { u: 'U' },
    time: { end: 3 },
  },
  damping: {
    parameters: { g: 0.3, W: 'sqrt(1 - g^2/4)' },
    equation: { f: '-g*v' },
    domain: ring('2*pi'),
    exact: { u: 'exp(-g*t/2)*cos(W*t)*cos(x)' },
    time: { end: 10 },
  },
  'nonlinear damping': {
    equation: { f: '-v^3 - (2*sin(2*t)*cos(x))^3 - 3*cos(2*t)*cos(x)' },
    domain: ring('2*pi'),
    exact: { u: 'cos(2*t)*cos(x)' },
    time: { end: 6 },
  },
  'Q-ball': {
    parameters: { w: 0.8, k: 0.6, b: 0.5 },
    equation: { complex: true, mass: 1, f: '2*abs(u)^2*u - 3*b*abs(u)^4*u' },
    domain: line(50),
    exact: { u: 'exp(i*w*t)*sqrt(2*k^2/(1 + sqrt(1 - 4*b*k^2)*cosh(2*k*x)))' },
    time: { end: 15 },
  },
  'two fields': {
    equation: { fields: { a: { f: '-(a^2 + b^2)*a' }, b: { f: '-(a^2 + b^2)*b' } } },
    domain: ring('2*pi'),
    exact: { a: 'cos(2*x - sqrt(5)*t)', b: 'sin(2*x - sqrt(5)*t)' },
    time: { end: 5 },
  },
  sphere: {
    equation: { f: '-u^3 + (sinc(r)*cos(2*t))^3 - 3*sinc(r)*cos(2*t)' },
    domain: { bounds: [[0, 'pi']], geometry: 'spherical' },
    exact: { u: 'sinc(r)*cos(2*t)' },
    time: { end: 5 },
  },
  'wave in 2D': {
    equation: { complex: true, f: '-abs(u)^2*u' },
    domain: {
      bounds: [
        [0, '2*pi'],
        [0, '2*pi'],
      ],
      boundary: 'periodic',
    },
    exact: { u: 'exp(i*(x + 2*y - sqrt(6)*t))' },
    time: { end: 2 },
  },
  'large mass': {
    equation: { complex: true, mass: '64*pi', f: '-50*abs(u)^2*u' },
    domain: ring('2*pi'),
    exact: { u: '0.1*exp(i*(x - sqrt(1.5 + (64*pi)^2)*t))' },
    time: { end: 1 },
  },
  // A breather 0.02 wide, which most points of a coarse grid do not see.
  'narrow breather': {
    parameters: { m: 60, w: 0.6, k: 0.8 },
    equation: { f: '-m^2*sin(u)' },
    domain: line(5),
    exact: { u: '4*atan(k/w*sin(m*w*t)*sech(m*k*(x - 0.37)))' },
    time: { end: 0.1 },
  },
  // At rest until a brief kick, which long steps pass over.
  'brief kick': {
    definitions: { s: '(t - 3.1)/0.02' },
    equation: { f: '-sin(u) + sin((1 + tanh(s))/100) - 50*tanh(s)*sech(s)^2' },
    domain: ring(1),
    exact: { u: '(1 + tanh(s))/100' },
    time: { end: 10 },
  },
  // A stiff oscillator, with its frequency in f rather than in the mass.
  'Duffing wave': {
    equation: { f: '-400*u^3' },
    domain: ring(1),
    exact: { u: 'cn(20*t, 0.5)' },
    time: { end: 3 },
  },
};
