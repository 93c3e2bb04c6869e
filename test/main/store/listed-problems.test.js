import { expect, test } from 'vitest';
import { workspace } from '../../support/kglab';

const line = { bounds: [[0, '2*pi']], boundary: 'periodic', n: 16 };
const time = { end: 1, steps: 20 };

/** Each is linear, with the solution that its thumbnail should show. */
const PROBLEMS = [
  {
    study: {
      name: 'pair',
      equation: { fields: { a: { f: 0, mass: 2 }, b: { f: '-a', speed: 0.5 } } },
      domain: line,
      initial: { a: 'cos(x)', b: 3 },
    },
    outline: { equation: 'a: 0; b: -a', space: '1D', boundary: 'periodic' },
    thumbnail: ['a at t = 1', (j) => Math.cos(Math.sqrt(5)) * Math.cos((Math.PI * j) / 8)],
  },
  {
    study: {
      name: 'reversed',
      equation: { fields: { b: { f: 0, mass: 2 }, a: { f: 0 } } },
      domain: line,
      initial: { b: 1, a: 0 },
    },
    outline: { equation: 'b: 0; a: 0' },
    thumbnail: ['b at t = 1', () => Math.cos(2)],
  },
  {
    study: {
      name: 'complex',
      equation: { f: 0, complex: true },
      domain: line,
      initial: { u: '2*exp(i*x)', v: '-2*i*exp(i*x)' },
    },
    outline: { equation: 'complex, f = 0' },
    thumbnail: ['|u| at t = 1', () => 2],
  },
  {
    study: {
      name: 'walls',
      equation: { potential: '0*u' },
      domain: { bounds: [[0, 1]], boundary: { x: [{ value: 1 }, { slope: 2 }] }, n: 16 },
      initial: { u: '1 + 2*x' },
    },
    outline: { equation: 'V = 0*u', boundary: 'x: value 1 to slope 2' },
    thumbnail: ['u at t = 1', (j) => 1 + j / 8],
  },
  {
    study: {
      name: 'sphere',
      equation: { f: 0 },
      domain: { bounds: [[0, 'pi']], geometry: 'spherical', boundary: { r: { value: 3 } }, n: 16 },
      initial: { u: '3 + sinc(r)' },
    },
    outline: { space: 'sphere', boundary: 'r: value 3' },
    thumbnail: ['u at t = 1', (j, r = (Math.PI * j) / 16) => 3 + Math.cos(1) * (j === 0 ? 1 : Math.sin(r) / r)],
  },
];

test('rows, thumbnails and filters know named and complex fields, a potential, walls and the sphere', async () => {
  const { api, run } = workspace().lab();
  for (const { study, outline, thumbnail } of PROBLEMS) {
    const { id } = await run({ ...study, time });
    expect((await api.listStudies({ limit: 1 })).rows[0].outline).toMatchObject(outline);
    const { label, values } = await api.thumbnail(id);
    expect([label, ...values]).toEqual([
      thumbnail[0],
      ...Array.from({ length: study.domain === line ? 16 : 17 }, (_, j) => expect.closeTo(thumbnail[1](j), 6)),
    ]);
  }
  const strip = { bounds: [line.bounds[0], [0, 1]], boundary: { x: { jump: 6 }, y: 'neumann' }, n: 8 };
  await run({ name: 'strip', equation: { f: 0 }, domain: strip, initial: { u: '3*x/pi' }, time });

  for (const [filter, names] of [
    ['a.mass = 2', 'pair'],
    ['equation.fields.b.mass = 2', 'reversed'],
    ['speed < 1', 'pair'],
    ['b.f = -a', 'pair'],
    ['initial.b = 3', 'pair'],
    ['fields = 2', 'reversed pair'],
    ['complex = true', 'complex'],
    ['complex = false fields = 1 dimension = 1', 'sphere walls'],
    ['potential = 0*u', 'walls'],
    ['geometry:spherical', 'sphere'],
    ['boundary:periodic', 'strip complex reversed pair'],
    ['boundary:neumann', 'strip'],
    ['boundary:dirichlet-neumann', 'walls'],
    ['boundary.y:periodic', ''],
    ['boundary.x:dirichlet', ''],
    ['domain.boundary.x.0.value = 1 slope = 2', 'walls'],
    ['value = 2', ''],
    ['r.value = 3', 'sphere'],
    ['jump > 5', 'strip'],
  ]) {
    expect((await api.listStudies({ filter })).rows.map(({ name }) => name).join(' '), filter).toBe(names);
  }
});
