import { columnsOf } from '../../../src-solver/run/state';
import { sideLength, valueShape } from '../../../src-solver/spectral/grid';
import type { State } from '../../api/records';
import { asBuffer, transposed } from '../arrays';

/** A multiple of three, so that pieces of base64 join without padding. */
const BYTES_AT_ONCE = 3 * 2 ** 16;

/** The count of bytes and then the bytes, as one text in base64. */
function* encoded(values: Float64Array): Generator<string> {
  const bytes = asBuffer(values);
  yield Buffer.concat([asBuffer(BigUint64Array.of(BigInt(bytes.length))), bytes.subarray(0, 1)]).toString('base64');
  for (let start = 1; start < bytes.length; start += BYTES_AT_ONCE) {
    yield bytes.toString('base64', start, start + BYTES_AT_ONCE);
  }
}

/** VTK's XML image data, which always has three axes, with x varying fastest. Names of fields need no escaping. */
export function* vtiOf(state: State): Generator<string> {
  const { grid, time } = state;
  const [shape, columns] = [valueShape(grid), columnsOf(state)];
  const onAxes = (of: (axis: number) => number | string, missing: string): string =>
    [0, 1, 2].map((axis) => (axis < shape.length ? of(axis) : missing)).join(' ');
  const extent = onAxes((axis) => `0 ${shape[axis] - 1}`, '0 0');
  const origin = onAxes((axis) => grid.bounds[axis][0], '0');
  const spacing = onAxes((axis) => sideLength(grid, axis) / grid.n[axis], '1');
  yield `<?xml version="1.0" encoding="UTF-8"?>
<VTKFile type="ImageData" version="1.0" byte_order="LittleEndian" header_type="UInt64">
<ImageData WholeExtent="${extent}" Origin="${origin}" Spacing="${spacing}">
<FieldData>
<DataArray type="Float64" Name="TimeValue" NumberOfTuples="1" format="ascii">${time}</DataArray>
</FieldData>
<Piece Extent="${extent}">
<PointData Scalars="${columns[0][0]}">\n`;
  for (const [name, values] of columns) {
    yield `<DataArray type="Float64" Name="${name}" format="binary">\n`;
    yield* encoded(transposed({ shape, values }).values);
    yield '\n</DataArray>\n';
  }
  yield '</PointData>\n</Piece>\n</ImageData>\n</VTKFile>\n';
}
