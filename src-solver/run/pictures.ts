import type { Backend } from '../backends/space';
import { lowestWavenumber, position, product, valueShape } from '../spectral/grid';
import { forEachMode } from '../spectral/norms';
import { coefficientsOf } from './difference';
import { fieldsOf, namesOf, type Picture, type Spectrum, type State } from './state';

/** The most points per axis, in 1D, 2D and 3D. */
export const DETAIL = { full: [16385, 1025, 129], glimpse: [1025, 129, 129] };
/** So many shells are one fundamental wide; further ones widen geometrically. */
const EVEN_SHELLS = 256;

/** At most `most` indices below `size`, evenly spaced from 0. */
export function thinned(size: number, most: number): number[] {
  const stride = Math.max(1, Math.ceil((size - 1) / (most - 1)));
  return Array.from({ length: Math.ceil(size / stride) }, (_, index) => index * stride);
}

function gather({ grid, time, fields, u, v }: State, kept: number[][]): Picture {
  const shape = valueShape(grid);
  const size = product(shape);
  const positions = kept.reduce((starts, indices, axis) => {
    const stride = product(shape.slice(axis + 1));
    return new Uint32Array(starts.length * indices.length).map(
      (_, at) => starts[Math.floor(at / indices.length)] + indices[at % indices.length] * stride,
    );
  }, Uint32Array.of(0));
  const { length } = positions;
  const pick = (values: Float64Array): Float64Array =>
    new Float64Array((values.length / size) * length).map(
      (_, at) => values[Math.floor(at / length) * size + positions[at % length]],
    );
  return {
    time,
    axes: kept.map((indices, axis) => Float64Array.from(indices, (j) => position(grid, axis, j))),
    ...(grid.geometry && { geometry: grid.geometry }),
    ...(fields && { fields }),
    u: pick(u),
    v: pick(v),
  };
}

export function pictureOf(state: State, detail = DETAIL.full): Picture {
  const shape = valueShape(state.grid);
  return gather(
    state,
    shape.map((size) => thinned(size, detail[shape.length - 1])),
  );
}

/** A small picture of a run in progress: in 3D, the middle slice in z. */
export function glimpseOf(state: State): Picture {
  const shape = valueShape(state.grid);
  const kept = shape.map((size, axis) => (axis === 2 ? [size >> 1] : thinned(size, DETAIL.glimpse[shape.length - 1])));
  const picture = gather(state, kept);
  return { ...picture, axes: picture.axes.slice(0, 2) };
}

/** 1D pictures in order of time, as one picture whose axes are t and x. */
export function stacked(rows: Picture[]): Picture {
  const last = rows[rows.length - 1];
  const [x] = last.axes;
  const [u, v] = (['u', 'v'] as const).map((name) => {
    const all = new Float64Array(rows.length * last[name].length);
    rows.forEach((row, index) =>
      fieldsOf(row).forEach(({ [name]: values }, field) =>
        all.set(values, (field * rows.length + index) * values.length),
      ),
    );
    return all;
  });
  return { ...last, axes: [Float64Array.from(rows, ({ time }) => time), x], u, v };
}

/** The mean (k = 0) is left out, so that the result suits logarithmic axes. */
export function spectrumOf(state: State, backend: Backend): Spectrum {
  const { grid } = state;
  const unit = Math.min(...grid.n.map((_, axis) => lowestWavenumber(grid, axis)));
  const shellOf = (k: number): number =>
    Math.round(k <= EVEN_SHELLS * unit ? k / unit : EVEN_SHELLS * (1 + Math.log(k / unit / EVEN_SHELLS)));
  const [u, v] = coefficientsOf(state, backend);
  const modes = fieldsOf({ fields: state.fields, u, v });
  const shells: { count: number; k: number; u: number[]; v: number[] }[] = [];
  forEachMode(grid, (index, k2) => {
    if (k2 === 0) return;
    const shell = (shells[shellOf(Math.sqrt(k2))] ??= { count: 0, k: 0, u: modes.map(() => 0), v: modes.map(() => 0) });
    shell.count++;
    shell.k += Math.sqrt(k2);
    for (let field = 0; field < modes.length; field++) {
      shell.u[field] += modes[field].u[index] ** 2;
      shell.v[field] += modes[field].v[index] ** 2;
    }
  });
  const filled = shells.filter(Boolean);
  const sizes = (name: 'u' | 'v'): number[] =>
    namesOf(state).flatMap((_, field) => filled.map((shell) => Math.sqrt(shell[name][field] / shell.count)));
  return {
    k: filled.map(({ k, count }) => k / count),
    ...(state.fields && { fields: state.fields }),
    u: sizes('u'),
    v: sizes('v'),
  };
}
