import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../src-solver/input-error';
import { SEEDED } from '../../support/arbitraries';
import { workspace } from '../../support/kglab';
import { gridOf, loaded, octave, python, read, sampled } from './support';

const [LINE, SHEET, BOX] = [gridOf('periodic', 4), gridOf('periodic', 4, 4), gridOf('periodic', 4, 5, 8)];
const U = sampled(SHEET, (x, y) => 4 * x + 40 * y);

function written(program, context, script) {
  const { folder } = workspace();
  const start =
    program === python
      ? 'x = np.arange(4) / 4; u = 4 * x[:, None] + 40 * x\n'
      : "x = 0:0.25:0.75; y = x; u = 4 * x' + 40 * y;\n";
  program(context, folder, start + script, ['h5py', 'openpyxl']);
  return (name) => readFileSync(join(folder, name));
}

async function survivesDamage(sound, numRuns) {
  const change = fc.tuple(fc.noBias(fc.nat(sound.length - 1)), fc.nat(255));
  await fc.assert(
    fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 4 }), async (changes) => {
      const bytes = Buffer.from(sound);
      for (const [at, value] of changes) bytes[at] = value;
      const outcome = await loaded(changes.length === 4 ? bytes.subarray(0, changes[0][0]) : bytes, SHEET).catch(
        (error) => error,
      );
      if (outcome instanceof Error && !(outcome instanceof InputError)) throw outcome;
      expect(outcome instanceof InputError || (outcome.u.length === 16 && outcome.u.every(Number.isFinite))).toBe(true);
    }),
    { ...SEEDED, numRuns },
  );
}

test('reads what Octave saves, in each of its formats', async (context) => {
  const formats = ['text', 'v4', 'v6', 'v7', 'hdf5'];
  const file = written(
    octave,
    context,
    `
    psi = u + 2i * u; note = 'text'; thin = sparse(u); box = reshape(0:159, 8, 5, 4); box = permute(box, [3 2 1]);
    holder.u = -u; holder.inner = {1, struct('u', 2)}; counts = int16(u);
    for format = {${formats.map((format) => `'${format}'`)}}
      save(['-' format{1}], format{1}, 'note', 'x', 'y', 'thin', 'psi', 'u');
      if !strcmp(format{1}, 'v4') save(['-' format{1}], ['more-' format{1}], 'holder', 'counts', 'box'); end
    end
    table = [x', (1:4)', (5:8)']; save('-text', 'table', 'table');
    [X, Y] = meshgrid(x, y); u = u'; save('-v7', 'workspace', 'x', 'y', 'X', 'Y', 'u');`,
  );
  for (const format of formats) {
    const { u, warnings } = await loaded(file(format), SHEET);
    expect([u, warnings.length], format).toEqual([U, 1]);
    for (const name of ['note', 'thin', 'psi']) expect(warnings[0]).toContain(`"${name}"`);
    expect(await loaded(file(format), SHEET, { psi: {} }, true)).toMatchObject({
      psi_re: U,
      psi_im: U.map((value) => 2 * value),
    });
    await expect(loaded(file(format), SHEET, { psi: {} })).rejects.toThrow(/complex numbers, but psi is real/);
    await expect(loaded(file(format), SHEET, { thin: {} })).rejects.toThrow(/"thin" is a sparse matrix/);
    if (format === 'v4') continue;
    expect((await loaded(file(`more-${format}`), BOX, { box: {} })).box, format).toEqual([...new Array(160).keys()]);
    expect((await loaded(file(`more-${format}`), SHEET, { counts: {} })).counts, format).toEqual(U);
    await expect(loaded(file(`more-${format}`), SHEET), format).rejects.toThrow(/no array "u"/);
  }
  expect(read(file('table'), LINE, 3)).toEqual([5, 6, 7, 8]);
  expect((await loaded(file('workspace'), SHEET)).u).toEqual(U);
  for (const format of ['text', 'v4']) await survivesDamage(file(format), 500);
});

test('reads big-endian MAT-files as SciPy does', async (context) => {
  const file = written(
    python,
    context,
    `
from struct import pack
values = u.astype('>f8').tobytes('F')
open('four', 'wb').write(pack('>5i', 1000, 4, 4, 0, 2) + b'u\\0' + values)
body = pack('>8I', 6, 8, 6, 0, 5, 8, 4, 4) + pack('>2H4s', 1, 1, b'u') + pack('>2I', 9, 128) + values
open('five', 'wb').write(b'MATLAB 5.0 MAT-file'.ljust(116) + bytes(8) + b'\\1\\0MI' + pack('>2I', 14, len(body)) + body)
for name in ['four', 'five']: assert (scipy.io.loadmat(name, appendmat=False)['u'] == u).all()`,
  );
  for (const name of ['four', 'five']) expect(read(file(name), SHEET)).toEqual(U);
});

test('reads complex arrays from NumPy, and meshes of any kind', async (context) => {
  const file = written(
    python,
    context,
    `
np.save('whole', u + 2j * u); np.save('single', np.asfortranarray(u + 2j * u, '>c8'))
np.savez('named', x=x, y=x, u=u + 2j * u); np.savez('parts', u_re=u, u_im=2 * u)
X, Y = np.meshgrid(x, x, sparse=True); np.savez('sparse', x=X, y=Y, u=4 * X + 40 * Y)`,
  );
  for (const name of ['whole.npy', 'single.npy', 'named.npz', 'parts.npz'])
    expect(await loaded(file(name), SHEET, { u: {} }, true), name).toMatchObject({
      u_re: U,
      u_im: U.map((value) => 2 * value),
      warnings: [],
    });
  expect(await loaded(file('sparse.npz'), SHEET)).toMatchObject({
    u: U,
    warnings: [expect.stringMatching(/"y" along the first index/)],
  });
});

test('reads HDF5 from h5py, and in the layouts of MATLAB and netCDF', async (context) => {
  const file = written(
    python,
    context,
    `
with h5py.File('plain', 'w') as f:
    f.create_dataset('fields/u', data=u[::-1], compression='gzip', shuffle=True)
    f['grid/x'], f['grid/y'], f['note'], f['psi'] = x[::-1], x, 'text', (u + 2j * u)[::-1]
    f['elsewhere'] = h5py.ExternalLink('types', '/f4')
with h5py.File('types', 'w') as f:
    for type in ['f2', 'f4', '>f8', 'i8', 'u1', '>i2']: f[type] = u.astype(type)
    f['psi'] = (u + 2j * u).astype('>c8')
    f.create_dataset('lzf', data=np.zeros((40, 40)), compression='lzf')
    f.create_dataset('huge', (10**5, 10**5), 'f8', chunks=True)
with h5py.File('matlab', 'w', userblock_size=512) as f:
    f['u'], f['text'] = u.T, np.uint16([[104], [105]])
    f['u'].attrs['MATLAB_class'], f['text'].attrs['MATLAB_class'] = np.bytes_('double'), np.bytes_('char')
    f.create_group('thin').attrs['MATLAB_sparse'] = 4
open('matlab', 'r+b').write(b'MATLAB 7.3 MAT-file'.ljust(124) + b'\\0\\2IM')
with h5py.File('netcdf', 'w') as f:
    f['x'], f['y'], f['u'] = x, x, np.int16(2 * (u.T - 1))
    f['u'].attrs.update(scale_factor=[0.5], add_offset=[1.0])
    for index, name in enumerate('yx'):
        f[name].make_scale(name); f['u'].dims[index].attach_scale(f[name])`,
  );
  expect(await loaded(gzipSync(file('plain')), SHEET)).toMatchObject({
    u: U,
    warnings: ['data also holds "elsewhere", "note" and "psi", which are not used.'],
  });
  for (const name of ['plain', 'types'])
    expect((await loaded(file(name), SHEET, { psi: {} }, true)).psi_im).toEqual(U.map((value) => 2 * value));
  for (const type of ['f2', 'f4', '>f8', 'i8', 'u1', '>i2']) expect(read(file('types'), SHEET, type), type).toEqual(U);
  for (const name of ['matlab', 'netcdf']) expect(read(file(name), SHEET), name).toEqual(U);
  expect(() => read(file('plain'), SHEET, 'elsewhere')).toThrow(/is a link/);
  expect(() => read(file('types'), SHEET, 'huge')).toThrow(/limit of 500 MB/);
  expect(() => read(file('types'), gridOf('periodic', 40, 40), 'lzf')).toThrow(/compressed in a way/);
  expect(() => read(file('matlab'), SHEET, 'text')).toThrow(/class "char"/);
  expect(() => read(file('matlab'), SHEET, 'thin')).toThrow(/sparse/);
  await survivesDamage(file('matlab'), 300);
  expect(read(file('plain'), SHEET)).toEqual(U);
});

test('reads workbooks from openpyxl', async (context) => {
  const file = written(
    python,
    context,
    `
def save(name, **sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows: sheet.append(list(row))
    book.save(name)
table = [[None, 'x', 'u', 'note']] + [[None, a, k / 3, 'a "b"\\n& c' if k else None] for k, a in enumerate(x)]
save('table', About=[['made on', 2024]], Data=[['Title'], []] + table)
save('matrices', v=-u, u=u); save('twice', A=table, B=table)
save('formula', A=[['u'], [1], ['=A2+1'], [3], [4]])`,
  );
  const { u, warnings } = await loaded(file('table'), LINE);
  expect(u).toEqual([0, 1 / 3, 2 / 3, 1]);
  expect(warnings).toEqual([
    'data also holds sheet "About", line 1 ("Title") of sheet "Data" and column "note" of sheet "Data", which are not used.',
  ]);
  expect(await loaded(file('matrices'), SHEET, { u: {}, v: {} })).toMatchObject({ u: U, warnings: [] });
  expect(() => read(file('twice'), LINE)).toThrow(/Each of the sheets "A", "B"/);
  for (const column of ['B', 'B!u', 'B!3']) expect(read(file('twice'), LINE, column)).toEqual(u);
  expect(() => read(file('formula'), LINE)).toThrow(/line 3, "#FORMULA!" is not a finite number/);
  await survivesDamage(file('matrices'), 200);
});

test('reads from JSON the numbers that JSON.parse does, and refuses what is not a regular list', () => {
  const numbers = fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(numbers, fc.jsonValue(), fc.nat(2), (u, other, indent) => {
      const text = JSON.stringify({ before: other, u, after: other }, null, indent);
      expect(read(text, LINE)).toEqual(JSON.parse(text).u);
    }),
    SEEDED,
  );
  for (const [text, message] of [
    ['[[1, 2], [3], [4]]', /differ in length or depth/],
    ['[[1, 2], [[3], [4]]]', /differ in length or depth/],
    ['[1, 2,\n3 4]', /line 2, "4" is out of place/],
    ['{"u": [1, 2, 3, 4]', /ends too early/],
    ['{"u": [1, 2, 3, 4]}{"u": []}', /"{" is out of place/],
    ['{"u": [1, NaN, 3, 4]}', /At u\[1\], the value is NaN/],
    ['[{"u": 1}]', /holds records/],
    ['['.repeat(1e5) + ']'.repeat(1e5), /nested more than/],
  ])
    expect(() => read(text, LINE), text.slice(0, 40)).toThrow(message);
});
