// HDF5, and what is built on it: MATLAB's -v7.3, Octave's -hdf5 and netCDF-4.
import type { Dataset, Group, Metadata } from 'h5wasm';
import { InputError } from '../../../src-solver/input-error';
import { quoted } from '../../../src-solver/nearest';
import { product } from '../../../src-solver/spectral/grid';
import { type NumericArray, transposed } from '../arrays';
import { FILE_LIMITS, tooLarge } from '../limits';
import { damagedFile, decodeArray, isRealType } from './binary';
import { MOST_VARIABLES, SPARSE } from './mat';
import type { Variable } from './named-arrays';
import { meaningOf } from './names';
import { rangeOf } from './octave';

const SIGNATURE = '\x89HDF\r\n\x1a\n';
const [INTEGER, FLOAT, ENUM] = [0, 1, 8];
const DEEPEST = 16;

/** This build of the library has its own file system, in memory, so no link in a file leads to the disk. */
let library: typeof import('h5wasm');

export async function loadHdf5(): Promise<void> {
  const loaded = await import('h5wasm');
  (await loaded.ready).activate_throwing_error_handler();
  library = loaded;
}

/** The signature is at the start, or after a block of the writer's own, as in a MAT-file. */
export const isHdf5 = (bytes: Buffer): boolean =>
  [0, 512, 1024, 2048, 4096].some((at) => bytes.toString('latin1', at, at + SIGNATURE.length) === SIGNATURE);

function withFile<T>(bytes: Buffer, use: (root: Group) => T): T {
  const [path, { FS }] = ['/data.h5', library.Module];
  FS.writeFile(path, bytes, { canOwn: true } as object);
  try {
    const file = new library.File(path, 'r');
    try {
      return use(file);
    } finally {
      file.close();
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    const message = String((error as Error).message);
    if (/filter|plugin/i.test(message))
      throw new InputError('It is compressed in a way that cannot be read. Save it with gzip, or without compression.');
    throw damagedFile('the HDF5 library cannot read it');
  } finally {
    FS.unlink(path);
  }
}

const attribute = (owner: Dataset | Group, name: string): unknown => owner.attrs[name]?.json_value;

/** NumPy's name for a type of real numbers. */
function realType({ type, size, signed }: Metadata): string | undefined {
  const name = `${type === FLOAT ? 'f' : signed ? 'i' : 'u'}${size}`;
  return [INTEGER, FLOAT, ENUM].includes(type) && isRealType(name) ? name : undefined;
}

/** The real part and any imaginary part of an element, or nothing if it is no number. */
function partsOf(metadata: Metadata): (Metadata & { offset: number })[] {
  const members = metadata.compound_type?.members;
  if (!members) return realType(metadata) ? [{ ...metadata, offset: 0 }] : [];
  const parts = [/^(r|re|real)$/i, /^(i|im|imag)$/i].flatMap((name) =>
    members.filter((member) => name.test(member.name) && realType(member)),
  );
  return parts.length === 2 && members.length === 2 && parts[0].littleEndian === parts[1].littleEndian ? parts : [];
}

/** Little-endian, whatever the file's order. The library's own `value` makes an object of every complex number, and knows no float16. */
function rawBytes({ file_id, path }: Dataset, length: number): Buffer {
  const { Module } = library;
  const pointer = Module._malloc(length);
  if (pointer === 0) throw new InputError('There is not enough memory to read it.');
  try {
    Module.get_dataset_data(file_id, path, null, null, null, BigInt(pointer));
    return Buffer.from(Module.HEAPU8.slice(pointer, pointer + length).buffer);
  } finally {
    Module._free(pointer);
  }
}

function storedArray(dataset: Dataset): NumericArray {
  const { metadata } = dataset;
  const shape = metadata.shape ?? [0];
  if (product(shape) * metadata.size > FILE_LIMITS.data)
    throw tooLarge(`Unpacked, ${quoted(dataset.path)}`, FILE_LIMITS.data);
  if (metadata.virtual_sources?.length)
    throw new InputError(`${quoted(dataset.path)} is a virtual dataset. Save a copy of its values.`);
  const bytes = rawBytes(dataset, product(shape) * metadata.size);
  const [values, imaginary] = partsOf(metadata).map(
    (part) =>
      decodeArray(bytes, {
        type: realType(part) as string,
        shape,
        littleEndian: true,
        columnMajor: false,
        stride: metadata.size,
        offset: part.offset,
      }).values,
  );
  return { shape, values, imaginary };
}

/** netCDF marks gaps, packs numbers, and names the axis of each index. */
function withConventions(dataset: Dataset, array: NumericArray): NumericArray {
  const number = (name: string): number => Number(attribute(dataset, name) ?? NaN);
  const [gaps, scale, offset] = [
    ['_FillValue', 'missing_value'].map(number),
    number('scale_factor'),
    number('add_offset'),
  ];
  array.values.forEach((value, index, values) => {
    if (gaps.includes(value)) values[index] = NaN;
    else if (scale || offset) values[index] = value * (scale || 1) + (offset || 0);
  });
  if (array.shape.length < 2 || !dataset.attrs.DIMENSION_LIST) return array;
  const axes = array.shape.flatMap((_, index) => meaningOf(dataset.get_attached_scales(index)[0] ?? '') ?? []).join('');
  if (['yx', 'zyx'].includes(axes)) return transposed(array);
  if ('xyz'.includes(axes)) return array;
  throw new InputError(
    `The axes of ${quoted(dataset.path)} are in the order ${[...axes].join(', ')}. Save it with x first or last.`,
  );
}

function datasetVariable(bytes: Buffer, dataset: Dataset, name: string, isFromOctave = false): Variable {
  const { path, metadata } = dataset;
  const matlabClass = attribute(dataset, 'MATLAB_class');
  if (metadata.compound_type?.members[0]?.name === 'base' && isFromOctave) {
    const [base, limit, increment] = dataset.json_value as number[];
    return { name, read: () => rangeOf(base, limit, increment) };
  }
  if (attribute(dataset, 'MATLAB_empty')) return { name, kind: 'empty' };
  if (matlabClass && !/^(double|single|logical|u?int\d+)$/.test(String(matlabClass)))
    return { name, kind: `of the class ${quoted(String(matlabClass))}` };
  if (partsOf(metadata).length === 0)
    return { name, kind: metadata.compound_type ? 'a table of records' : 'not numeric' };
  // What netCDF writes for a dimension that has no coordinates.
  if (String(attribute(dataset, 'NAME')).startsWith('This is a netCDF dimension'))
    return { name, kind: 'a dimension without values' };
  function read(root: Group): NumericArray {
    const opened = root.get(path) as Dataset;
    // MATLAB and Octave store their arrays by columns, so HDF5 sees the axes reversed.
    return matlabClass || isFromOctave ? transposed(storedArray(opened)) : withConventions(opened, storedArray(opened));
  }
  return { name, read: () => withFile(bytes, read) };
}

function* variablesIn(bytes: Buffer, group: Group, prefix: string, depth: number): Generator<Variable> {
  for (const key of group.keys().filter((each) => !/^#(refs|subsystem)#$/.test(each))) {
    const [name, entity] = [prefix + key, group.get(key)];
    if (entity instanceof library.Dataset) yield datasetVariable(bytes, entity, name);
    else if (!(entity instanceof library.Group) || depth === DEEPEST)
      yield { name, kind: 'a link, or something else without values' };
    else if (entity.attrs.MATLAB_sparse) yield { name, ...SPARSE };
    else if (entity.attrs.OCTAVE_NEW_FORMAT) {
      const [type, value] = [String((entity.get('type') as Dataset).value), entity.get('value')];
      if (value instanceof library.Dataset && /matrix|scalar|range/.test(type))
        yield datasetVariable(bytes, value, name, true);
      else yield type.includes('sparse') ? { name, ...SPARSE } : { name, kind: `of the type ${quoted(type)}` };
    } else if (entity.keys().length === 0) yield { name, kind: 'an empty group' };
    else yield* variablesIn(bytes, entity, `${name}/`, depth + 1);
  }
}

/** Every dataset, by its path. `loadHdf5` must have finished. */
export const readHdf5 = (bytes: Buffer): Variable[] =>
  withFile(bytes, (root) => {
    const variables: Variable[] = [];
    for (const variable of variablesIn(bytes, root, '', 0))
      if (variables.push(variable) > 10 * MOST_VARIABLES)
        throw new InputError('It has more datasets than the limit of 10,000.');
    return variables;
  });
