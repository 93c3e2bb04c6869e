import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { npyOf } from '../../../src-main/files/write/numpy';
import { workspace } from '../../support/kglab';
import { gridOf, python, read } from './support';

const BOX = gridOf('periodic', 4, 5, 6);
const SHEET = gridOf('periodic', 4, 4);
const LINE = gridOf('periodic', 4);
const counting = (length) => Array.from({ length }, (_, index) => index);

function written(context, script) {
  const { folder } = workspace();
  python(
    context,
    folder,
    `box, sheet, x = np.arange(120.).reshape(4, 5, 6), np.arange(16.).reshape(4, 4), np.arange(4) / 4\n${script}`,
  );
  return (name, ...request) => read(readFileSync(join(folder, name)), ...request);
}

test('reads what NumPy and SciPy write, of any type and in either order', (context) => {
  const file = written(
    context,
    `
for type in ['f8', 'f4', 'f2', '>f8', 'i8', 'u1', '>i2']:
    np.save(type.replace('>', 'big'), box.astype(type))
np.save('fortran', np.asfortranarray(box, 'f4'))
np.save('flat', box.ravel())
np.save('closed', np.pad(box, (0, 1), 'wrap'))
np.lib.format.write_array(open('second.npy', 'wb'), box, (2, 0))
np.savez('plain', box)
np.savez_compressed('packed', U=box, v=-box, note=np.array([{}]))
scipy.io.savemat('plain.mat', {'note': 'text', 'u': box})
scipy.io.savemat('packed.mat', {'u0': box.astype('u1'), 'v0': -box}, do_compression=True)

X, Y = np.meshgrid(x, x)
np.savez('meshgrid', x=X, y=Y, u=sheet.T)
np.savez('reversed', x=x[::-1], y=x, height=sheet[::-1])
np.savetxt('matrix.txt.gz', sheet)

np.save('column', np.arange(4.)[:, None])
np.save('table', np.c_[x, np.arange(4)])
np.save('rows', [x, np.arange(4)])
np.save('halves', np.array([-2.5, 2.0**-24, 65504, 1 / 3], 'f2'))
scipy.io.savemat('row.mat', {'x': x, 'u': np.arange(4.)})
`,
  );
  const arrays = ['f8', 'f4', 'f2', 'bigf8', 'i8', 'u1', 'bigi2', 'fortran', 'flat', 'closed', 'second'];
  for (const name of [...arrays.map((stem) => `${stem}.npy`), 'plain.npz', 'packed.npz', 'plain.mat', 'packed.mat']) {
    expect(file(name, BOX), name).toEqual(counting(120));
  }
  for (const name of ['packed.npz', 'packed.mat']) expect(file(name, BOX, undefined, 'v')[119]).toBe(-119);
  for (const name of ['meshgrid.npz', 'reversed.npz', 'matrix.txt.gz'])
    expect(file(name, SHEET), name).toEqual(counting(16));
  for (const name of ['column.npy', 'table.npy', 'rows.npy', 'row.mat'])
    expect(file(name, LINE), name).toEqual(counting(4));
  expect(file('halves.npy', LINE)).toEqual([-2.5, 2 ** -24, 65504, 1365 / 4096]);
});

test('refuses arrays that are not real, not finite, unclear or on another grid', (context) => {
  const file = written(
    context,
    `
np.save('complex', x + 1j)
np.save('objects', np.array([{}] * 4))
np.save('records', np.zeros(4, [('u', 'f8')]))
np.save('turned', box.T)
with open('twice.npy', 'wb') as stream:
    np.save(stream, x)
    np.save(stream, x)
box[1, 2, 3] = np.nan
np.savez('gap', u=box)
np.savez('two', x, x)
np.savez('ends', x=np.linspace(0, 1, 4), u=x)
scipy.io.savemat('complex.mat', {'u': x + 1j})
`,
  );
  expect(() => file('complex.npy', LINE)).toThrow(/complex numbers/);
  expect(() => file('complex.mat', LINE)).toThrow(/complex numbers/);
  expect(() => file('objects.npy', LINE)).toThrow(/Python objects/);
  expect(() => file('records.npy', LINE)).toThrow(/records/);
  expect(() => file('twice.npy', LINE)).toThrow(/several arrays/);
  expect(() => file('turned.npy', BOX)).toThrow(/6 × 5 × 4 values, which fit if transposed/);
  expect(() => file('gap.npz', BOX)).toThrow('At u[1, 2, 3], the value is NaN');
  expect(() => file('two.npz', LINE)).toThrow(/no array "u" among "arr_0", "arr_1"/);
  expect(() => file('ends.npz', LINE)).toThrow(/x = 0.33+ is not a point/);
});

const npy = (length) => Buffer.concat([...npyOf({ shape: [length], values: new Float64Array(length) })]);

function claiming(size, array) {
  const archive = Buffer.from(zipSync({ 'u.npy': array }));
  archive.writeUInt32LE(size, archive.indexOf('PK\x01\x02') + 24);
  return archive;
}

test('refuses sizes past the limits before it unpacks or allocates them', () => {
  expect(() => read(claiming(4e9, npy(4)), LINE)).toThrow(/Unpacked, "u.npy" is larger than the limit of 500 MB/);
  expect(() => read(claiming(200, npy(1e6)), LINE)).toThrow(/unpacks to more than it says/);
  const huge = Buffer.from(npy(4).toString('latin1').replace('(4,), }          ', '(99999999999,), }'), 'latin1');
  expect(() => read(huge, LINE)).toThrow(/more values than the limit/);
  expect(() => read(Buffer.concat(new Array(51).fill(gzipSync(Buffer.alloc(1e7)))), LINE)).toThrow(/limit of 500 MB/);
});

test('notices an archive that is cut short or has a changed bit', () => {
  const archive = Buffer.from(zipSync({ 'u.npy': npy(4) }, { level: 0 }));
  expect(read(archive, LINE)).toEqual([0, 0, 0, 0]);
  expect(() => read(archive.subarray(0, -30), LINE)).toThrow(/cut short/);
  expect(() => read(npy(4).subarray(0, -1), LINE)).toThrow(/4 values take 32 bytes, not 31/);
  archive[archive.indexOf('NUMPY') + 130] ^= 1;
  expect(() => read(archive, LINE)).toThrow(/checksum of "u.npy"/);
});
