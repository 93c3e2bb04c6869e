import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { saveFile } from '../../../src-main/files/save';
import { stateCsv } from '../../../src-main/files/write/csv';
import { matOf } from '../../../src-main/files/write/mat';
import { npzOf } from '../../../src-main/files/write/numpy';
import { workspace } from '../../support/kglab';
import { studyWith } from '../../support/solve';
import { exportedText, gridOf, python, read, stateOf } from './support';

const boxStudy = (boundary, n, changes) =>
  studyWith({
    domain: { bounds: n.map((_, axis) => [-axis, 1.1]), boundary, n },
    initial: { u: { random: { decay: 2 } }, v: { random: { decay: 1 } } },
    ...changes,
  });

describe("a run's state", () => {
  test.each([
    ['dirichlet', [9]],
    ['periodic', [4, 5]],
    ['neumann', [4, 6, 5]],
    ['dirichlet', [70, 71]],
  ])('reads back bit for bit from every format: %s %j', async (boundary, n) => {
    const lab = workspace().lab();
    const [{ id }] = (await lab.run(boxStudy(boundary, n))).runs;
    const { grid, u, v } = stateOf(lab, id);
    const [header, ...rows] = parse(await exportedText(lab, id, 'csv'));
    expect(header).toEqual([...'xyz'.slice(0, n.length), 'u', 'v']);
    expect(rows.map((row) => row.slice(-2).map(Number))).toEqual(Array.from(u, (value, at) => [value, v[at]]));
    expect(Number(rows[1][n.length - 1])).toBeCloseTo(1 - n.length + (0.1 + n.length) / n.at(-1), 14);
    expect(JSON.parse(await exportedText(lab, id, 'json'))).toMatchObject({ id, time: 1, u: [...u], v: [...v] });
    for (const format of ['csv', 'json', 'npz', 'mat']) {
      const { bytes } = await lab.api.exportFile([id], format);
      expect([read(bytes, grid), read(bytes, grid, undefined, 'v')], format).toEqual([[...u], [...v]]);
    }
  });

  test('keeps the sign of zero and the extremes of a double', () => {
    const [grid, u] = [gridOf('periodic', 4), Float64Array.of(-0, 5e-324, Number.MAX_VALUE, 0.1 + 0.2)];
    expect(read([...stateCsv({ grid, u, v: u })].join(''), grid)).toEqual([...u]);
  });
});

test('NumPy and SciPy read the grid, frames, observables and input, and the table of a study', async (context) => {
  const { lab: open, folder } = workspace();
  const lab = open();
  const wave = studyWith({
    name: 'Wellen für π',
    equation: { f: 0 },
    domain: {
      bounds: [
        [0, '2*pi'],
        [0, '2*pi'],
      ],
      boundary: 'periodic',
      n: [12, 10],
    },
    initial: { u: 'cos(3x) sin(4y + 1) * sin(π/2)' },
    observe: { 'at 0': { at: [0, 0] }, at_0: { at: [0, 0], value: '2u' } },
    output: { frames: 3 },
  });
  const ids = {
    run: (await lab.run(wave)).id,
    table: (await lab.run({ ...wave, time: { end: 1, steps: [2, 4] }, reference: 'none' })).id,
  };
  for (const [name, id] of Object.entries(ids)) {
    for (const format of ['npz', 'mat'])
      writeFileSync(join(folder, `${name}.${format}`), (await lab.api.exportFile([id], format)).bytes);
  }
  const printed = python(
    context,
    folder,
    `
close = lambda a, b: np.testing.assert_allclose(a, b, rtol=0, atol=1e-12)
npz, mat = np.load('run.npz'), scipy.io.loadmat('run.mat', squeeze_me=True)
assert npz.zip.testzip() is None
for file, frames in [(npz, npz['u_frames']), (mat, np.moveaxis(mat['u_frames'], -1, 0))]:
    shape = np.outer(np.cos(3 * file['x']), np.sin(4 * file['y'] + 1))
    close(file['u'], shape * np.cos(5))
    close(file['v'], -5 * shape * np.sin(5))
    close(file['frame_times'], [0, 0.5, 1])
    close(frames, [shape * np.cos(5 * t) for t in file['frame_times']])
    close(file['observe_at_0'], np.sin(1) * np.cos(5 * file['times']))
    close(file['observe_at_0_2'], 2 * file['observe_at_0'])
    close(file['energy'] / (12.5 * np.pi**2), 1)
    print(json.loads(str(file['input']))['initial']['u']['formula'].endswith('sin(\\u03c0/2)'), file['time'])
for file in [np.load('table.npz'), scipy.io.loadmat('table.mat', squeeze_me=True)]:
    print(json.dumps([file[key].tolist() for key in ['study', 'n', 'steps', 'error_l2']]))
`,
  );
  const table =
    '[["Wellen f\\u00fcr \\u03c0", "Wellen f\\u00fcr \\u03c0"], ["12x10", "12x10"], [2.0, 4.0], [NaN, NaN]]';
  expect(printed.trim().split(/\r?\n/)).toEqual(['True 1.0', 'True 1.0', table, table]);
});

test("a study's table has every number in full, and names that a spreadsheet will not run", async () => {
  const lab = workspace().lab();
  const study = await lab.run(
    studyWith({
      name: '=1+1',
      methods: [{ name: '@a;=b,"c"', splitting: { kicks: [0.5, 0.5], drifts: [1] } }],
      time: { end: 1, steps: [10, 20] },
      observe: { centre: { at: 3 } },
      sweep: { 'equation.f': ['-sin(u)'], 'time.start': [-0.5] },
    }),
  );
  const rows = parse(await exportedText(lab, study.id, 'csv'), { columns: true });
  expect(rows).toMatchObject(
    study.runs.map(({ id, step, error, observables }) => ({
      ...{ study: "'=1+1", method: `'@a;=b,"c"`, 'sweep.equation.f': "'-sin(u)", 'sweep.time.start': '-0.5' },
      ...{ id, step: `${step}`, error_weak: `${error.weak}`, 'observe.centre': `${observables.centre}` },
      ...{ order_time: `${study.orders[0].order}`, order_space: '' },
    })),
  );
  expect(JSON.parse(await exportedText(lab, study.id, 'json'))).toEqual(study);
});

test('what a format cannot hold is refused with the reason', async () => {
  const lab = workspace().lab();
  const study = await lab.run(studyWith({ output: { fields: false } }));
  const [{ id }] = study.runs;
  const refusal = (ids, format) => expect(lab.api.exportFile(ids, format)).rejects;
  for (const format of ['csv', 'vtk', 'gif']) await refusal([id], format).toThrow(/output.fields/);
  for (const format of ['latex', 'bundle'])
    await refusal([id], format).toThrow(`Give the id of its study, ${study.id}`);
  await expect(lab.api.exportAsSeen(study.id, 'latex', { table: 'errors' })).rejects.toThrow(/no errors to show/);
  await refusal([study.id, id], 'csv').toThrow(/Only a bundle takes several/);
  await refusal([], 'csv').toThrow(/Choose a study/);

  const frames = new Map([['u_frames', { count: 40, shape: [256, 256, 256] }]]);
  for (const write of [npzOf, matOf]) expect(() => write(frames)).toThrow(/needs 5.4 GB.*--no-frames/);
});

describe('a file', () => {
  test('is written by the command line, and replaced only with --force', async () => {
    const { run, kglab, folder, database } = workspace();
    const [{ id }] = (await run(studyWith())).runs;
    const path = join(folder, 'state.csv');
    writeFileSync(path, 'mine');
    expect(await kglab('export', id, '--out', path)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/exists.*--force/),
    });
    expect(readFileSync(path, 'utf8')).toBe('mine');
    expect((await kglab('export', id, '--out', path, '--force')).status).toBe(0);
    expect(readFileSync(path, 'utf8')).toMatch(/^x,u,v\n0,/);
    expect((await kglab('export', id, '--format', 'csv')).stdout).toBe(readFileSync(path, 'utf8'));

    const before = readdirSync(folder);
    for (const [message, ...args] of [
      [/Did you mean "npz"/, '--format', 'nzp'],
      [/--norm is for svg/, '--format', 'csv', '--norm', 'l2'],
      [/Give the id of its study/, '--format', 'latex', '--out', 'table.tex'],
      [/no such file or folder/, '--out', 'gone/state.csv'],
      [/database itself/, '--format', 'csv', '--out', database, '--force'],
    ]) {
      expect(await kglab('export', id, ...args)).toEqual({
        status: 2,
        stdout: '',
        stderr: expect.stringMatching(message),
      });
    }
    expect(readdirSync(folder)).toEqual(before);
  });

  test('is left as it was by an export that fails midway, or that another program got to first', async () => {
    const { folder } = workspace();
    const path = join(folder, 'state.csv');
    function* pieces(midway) {
      yield 'first';
      midway();
      yield 'second';
    }
    const fail = () => {
      throw new Error('midway');
    };
    await expect(saveFile(path, pieces(fail), false)).rejects.toThrow('midway');
    expect(readdirSync(folder)).toEqual([]);
    await expect(
      saveFile(
        path,
        pieces(() => writeFileSync(path, 'theirs')),
        false,
      ),
    ).rejects.toThrow(/exists/);
    await expect(saveFile(path, pieces(fail), true)).rejects.toThrow('midway');
    expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['state.csv'], 'theirs']);
  });
});
