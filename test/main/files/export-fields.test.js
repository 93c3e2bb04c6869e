import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { workspace } from '../../support/kglab';
import { exportedText, octave, python } from './support';

// The equations are linear, so that a splitting gets their solutions right to round-off.
const free = { time: { end: 1, steps: 4 }, output: { frames: 3 } };
const PROBLEMS = {
  two: {
    ...free,
    equation: { fields: { a: { speed: 1 }, b: { speed: 0, mass: 2 } } },
    domain: {
      bounds: [
        [0, 'pi'],
        [-1, '2*pi - 1'],
      ],
      boundary: { x: ['dirichlet', 'neumann'], y: 'periodic' },
      n: [6, 8],
    },
    exact: { a: 'sin(1.5x)*cos(2y)*cos(2.5t)', b: 'sin(x/2)*sin(y)*sin(2t)' },
  },
  complex: {
    ...free,
    equation: { f: 0, complex: true, mass: 4 },
    domain: { bounds: [[0, '2*pi']], boundary: 'periodic', n: 8 },
    exact: { u: 'exp(i*(3x - 5t))' },
  },
  sphere: {
    ...free,
    equation: { f: 0 },
    domain: { bounds: [[0, 1]], geometry: 'spherical', n: 8 },
    initial: { u: 'sinc(pi*r)' },
  },
  walls: {
    ...free,
    equation: { f: 0 },
    domain: { bounds: [[0, 1]], boundary: { x: [{ value: 2 }, { value: 5 }] }, n: 8 },
    initial: { u: '2 + 3x + sin(pi*x)' },
  },
  box: {
    ...free,
    equation: { f: 0 },
    domain: {
      bounds: [
        [0, 'pi'],
        [0, 'pi/2'],
        ['pi', '2*pi'],
      ],
      boundary: 'neumann',
      n: [4, 5, 6],
    },
    exact: { u: 'cos(x)*cos(2y)*cos(2z)*cos(3t)' },
  },
};

/** The axes of each problem, and its fields and rates as functions of t and them. */
const SOLUTIONS = `
from numpy import sin, cos, exp, pi, sinc
solutions = {
  'two': ('xy', lambda t, x, y: {'a': sin(1.5*x)*cos(2*y)*cos(2.5*t), 'a_t': -2.5*sin(1.5*x)*cos(2*y)*sin(2.5*t),
                                 'b': sin(x/2)*sin(y)*sin(2*t), 'b_t': 2*sin(x/2)*sin(y)*cos(2*t)}),
  'complex': ('x', lambda t, x: {'u': exp(1j*(3*x - 5*t)), 'v': -5j*exp(1j*(3*x - 5*t))}),
  'sphere': ('r', lambda t, r: {'u': sinc(r)*cos(pi*t), 'v': -pi*sinc(r)*sin(pi*t)}),
  'walls': ('x', lambda t, x: {'u': 2 + 3*x + sin(pi*x)*cos(pi*t), 'v': -pi*sin(pi*x)*sin(pi*t)}),
  'box': ('xyz', lambda t, x, y, z: {'u': cos(x)*cos(2*y)*cos(2*z)*cos(3*t), 'v': -3*cos(x)*cos(2*y)*cos(2*z)*sin(3*t)}),
}
close = lambda a, b: np.testing.assert_allclose(a, b, rtol=0, atol=1e-11)
mesh = lambda file, axes: np.meshgrid(*[np.ravel(file[axis]) for axis in axes], indexing='ij')
def check_parts(columns, wanted):
    for key, values in wanted.items():
        found = columns[key] if np.isrealobj(values) else np.array(columns[key + '_re']) + 1j * np.array(columns[key + '_im'])
        close(found, values.ravel())
`;

/** Writes each problem's state at t = 0.5 in each format, as NAME.FORMAT. */
async function exportedAll(formats, problems = PROBLEMS) {
  const { lab: open, folder } = workspace();
  const lab = open();
  for (const [name, study] of Object.entries(problems)) {
    const [{ id }] = (await lab.run(study)).runs;
    for (const format of formats) {
      writeFileSync(join(folder, `${name}.${format}`), (await lab.api.exportAsSeen(id, format, { time: 0.5 })).bytes);
    }
  }
  return folder;
}

test('NumPy, SciPy and VTK read several fields, a complex one, a sphere, walls and a box', async (context) => {
  const folder = await exportedAll(['csv', 'json', 'npz', 'mat', 'vtk']);
  const script = `${SOLUTIONS}
from vtkmodules.util.numpy_support import vtk_to_numpy
for name, (axes, solution) in solutions.items():
    table = np.genfromtxt(name + '.csv', delimiter=',', names=True)
    check_parts(table, solution(0.5, *[table[axis] for axis in axes]))

    record = json.load(open(name + '.json'))
    check_parts(record, solution(record['time'], *mesh(record, axes)))

    for file, last in [(np.load(name + '.npz'), False), (scipy.io.loadmat(name + '.mat', squeeze_me=True), True)]:
        for key, values in solution(file['time'], *mesh(file, axes)).items():
            assert file[key].dtype == values.dtype
            close(file[key], values)
            frames = np.moveaxis(file[key + '_frames'], -1, 0) if last else file[key + '_frames']
            close(frames, [solution(t, *mesh(file, axes))[key] for t in [0, 0.5, 1]])

    reader = vtkmodules.vtkIOXML.vtkXMLImageDataReader()
    reader.SetFileName(name + '.vtk')
    reader.Update()
    image = reader.GetOutput()
    data = image.GetPointData()
    arrays = {data.GetArrayName(k): vtk_to_numpy(data.GetArray(k)) for k in range(data.GetNumberOfArrays())}
    points = np.array([image.GetPoint(k) for k in range(image.GetNumberOfPoints())]).T
    check_parts(arrays, solution(image.GetFieldData().GetArray('TimeValue').GetValue(0), *points[:len(axes)]))
    assert [*axes, *arrays] == list(table.dtype.names) and points.shape[1] == len(table)
    print(','.join(table.dtype.names), len(table), record['time'])`;
  expect(python(context, folder, script, ['vtkmodules.vtkIOXML']).trim().split(/\r?\n/)).toEqual([
    'x,y,a,a_t,b,b_t 56 0.5',
    'x,u_re,u_im,v_re,v_im 8 0.5',
    'r,u,v 9 0.5',
    'x,u,v 9 0.5',
    'x,y,z,u,v 210 0.5',
  ]);
});

test('Octave reads a complex field and its frames', async (context) => {
  const folder = await exportedAll(['mat'], { complex: PROBLEMS.complex });
  const script = `load complex.mat; disp(max(abs([u, u_frames] - exp(1i*(3*x - 5*[time, frame_times'])))(:)))`;
  expect(parseFloat(octave(context, folder, script))).toBeLessThan(1e-12);
});

test('a field whose name a file cannot take gets another, and a note says so', async (context) => {
  const { lab: open, folder } = workspace();
  const lab = open();
  const [{ id }] = (
    await lab.run({
      ...free,
      equation: { fields: { φ: { speed: 0 }, status: { speed: 0 } } },
      domain: PROBLEMS.complex.domain,
      initial: { φ: 1, status: 2 },
    })
  ).runs;
  const { bytes, notes } = await lab.api.exportFile([id], 'mat');
  expect(notes.join(' ')).toMatch(/φ is written as phi, .* status is written as field_status, /);
  writeFileSync(join(folder, 'run.mat'), bytes);
  const script = `load run.mat; printf('%g %g %s %s', phi(1), field_status(1), status, strjoin(fields', ','))`;
  expect(octave(context, folder, script)).toBe('1 2 done phi,phi_t,field_status,status_t');
  expect(JSON.parse(await exportedText(lab, id, 'json'))).toMatchObject({
    status: 'done',
    field_status: expect.any(Array),
  });
  expect(parse(await exportedText(lab, id, 'csv'))[0]).toEqual(['x', 'φ', 'φ_t', 'status', 'status_t']);
});

test('a run that kept no fields gives its series', async () => {
  const { run, kglab, lab } = workspace();
  const study = await run({
    equation: { f: 0 },
    domain: { bounds: [[0, 'pi']], n: 8 },
    initial: { u: 'sin(x)' },
    time: { end: 3, steps: 30 },
    observe: { middle: { at: 'pi/2' }, energy: { integral: 'v^2' } },
    output: { fields: false },
  });
  const [{ id }] = study.runs;
  const { stdout } = await kglab('export', id, '--format', 'series');
  const [header, ...rows] = parse(stdout, { cast: true });
  expect([header, rows[0][0], rows.at(-1)[0]]).toEqual([['t', 'energy', 'middle', 'observe.energy'], 0, 3]);
  expect(rows.length).toBeGreaterThan(10);
  const solution = (t) => [t, Math.PI / 4, Math.cos(t), (Math.PI / 2) * Math.sin(t) ** 2];
  expect(rows).toEqual(rows.map(([t]) => solution(t).map((value) => expect.closeTo(value, 12))));
  expect((await kglab('export', study.id, '--format', 'series')).stdout).toBe(stdout);
  expect((await kglab('export', id, '--format', 'csv')).stderr).toMatch(/kept no fields.*--format series/);
  const { api } = lab();
  for (const format of ['json', 'npz', 'mat'])
    expect((await api.exportFile([id], format)).notes[0]).toMatch(/kept no fields/);
  expect(Buffer.from((await api.exportFile([id], 'svg')).bytes).toString()).toContain('>middle<');
});
