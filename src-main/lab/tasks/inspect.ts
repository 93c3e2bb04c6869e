import { BACKENDS } from '../../../src-solver/backends/list';
import type { BackendId } from '../../../src-solver/backends/space';
import { toFunction } from '../../../src-solver/formula/evaluate';
import { forecast } from '../../../src-solver/checks/forecast';
import { InputError, type Problem } from '../../../src-solver/input-error';
import { dampingOf } from '../../../src-solver/problem/layer';
import { dataWarnings } from '../../../src-solver/run/data-warnings';
import { stateOf, withTransforms } from '../../../src-solver/run/difference';
import { gridOf } from '../../../src-solver/run/equation';
import { formulaFaults } from '../../../src-solver/run/formula-faults';
import {
  dataHashes,
  dataKey,
  type DataValues,
  initialParts,
  sampleInitial,
  setInitialData,
} from '../../../src-solver/run/initial-data';
import { fieldNames, type RunInput } from '../../../src-solver/run/input';
import { lensesOf } from '../../../src-solver/run/lens';
import { pictureOf, spectrumOf } from '../../../src-solver/run/pictures';
import { asField } from '../../../src-solver/run/quantities';
import type { Picture, State } from '../../../src-solver/run/state';
import { AXIS_NAMES, pointCount, product } from '../../../src-solver/spectral/grid';
import type { DraftPreview } from '../../api/views';

interface Posed {
  input: RunInput;
  backend: BackendId;
  data: DataValues;
}

const PREVIEW_CELLS = 2 ** 18;
const LAYER_DETAIL = [1025, 129, 33];

/** The runs of a study mostly share their data, so the last answer is remembered. */
let last = { key: '', warnings: [] as string[] };

export function warningsOf({ input, backend, data }: Posed): string[] {
  const key = `${dataKey(input)} ${input.goal?.n}`;
  if (key !== last.key) last = { key, warnings: dataWarnings(input, BACKENDS[backend], data) };
  return last.warnings;
}

/** Looks at initial data before anything is saved: the warnings, or the faults of the first input that has any. */
export function inspect({
  inputs,
  ...rest
}: Omit<Posed, 'input'> & { inputs: RunInput[] }): { warnings: string[] } | { index: number; problems: Problem[] } {
  const warnings = new Set<string>();
  for (const [index, input] of inputs.entries()) {
    try {
      const values = new Float64Array(pointCount(gridOf(input.domain, input.initial.n)));
      for (const part of [...initialParts(input, 0), ...initialParts(input, 1)]) sampleInitial(input, part, values);
    } catch (error) {
      if (error instanceof InputError) return { index, problems: error.problems };
      throw error;
    }
    const faults = formulaFaults(input, BACKENDS[rest.backend], rest.data);
    for (const warning of [...faults, ...warningsOf({ ...rest, input })]) warnings.add(warning);
  }
  return { warnings: [...warnings] };
}

/** The damping σ of the absorbing layer, on the axes of another picture. */
function layerPicture({ domain }: RunInput, like: Picture): Picture | null {
  if (!domain.absorb) return null;
  const sigma = toFunction(dampingOf(domain, domain.absorb), AXIS_NAMES);
  const points = like.axes.reduce<number[][]>(
    (starts, axis) => starts.flatMap((start) => Array.from(axis, (position) => [...start, position])),
    [[]],
  );
  return {
    ...like,
    ...asField(
      'σ',
      Float64Array.from(points, (point) => sigma(...point)),
    ),
  };
}

/** On a coarser grid if theirs is too large to look at as the user types. */
function initialState({ input, backend, data }: Posed): State {
  const shrink = Math.min(1, (PREVIEW_CELLS / product(input.domain.n)) ** (1 / input.domain.n.length));
  const n = input.domain.n.map((size) => Math.max(4, Math.round(size * shrink)));
  const initial = shrink < 1 && dataHashes(input).length === 0 ? { ...input.initial, n } : input.initial;
  const grid = gridOf(input.domain, n);
  const count = fieldNames(input).length;
  const values = [0, 1].map(() => new Float64Array(count * pointCount(grid)));
  const state = stateOf(input, input.time.start, values, grid);
  withTransforms(
    grid,
    BACKENDS[backend],
    (space, u) => {
      const v = space.field();
      setInitialData({ space, u, v }, { ...input, initial }, BACKENDS[backend], data);
      lensesOf(grid, state.lift).forEach((lens, order) => {
        space.getValues([u, v][order], values[order]);
        lens.toUser(values[order], state.time);
      });
    },
    count,
  );
  return state;
}

/** The doubts that the initial data foretell. Each group holds runs of one problem. */
export const foresee = ({ groups, ...rest }: Omit<Posed, 'input'> & { groups: RunInput[][] }): string[] =>
  groups
    .map((inputs) => forecast(inputs, initialState({ ...rest, input: inputs[0] })))
    .find((found) => found.length > 0) ?? [];

export function preview(posed: Posed): Omit<DraftPreview, 'readings'> {
  const [{ input, backend }, state] = [posed, initialState(posed)];
  return {
    picture: pictureOf(state),
    spectrum: spectrumOf(state, BACKENDS[backend]),
    layer: layerPicture(input, pictureOf(state, LAYER_DETAIL)),
  };
}
