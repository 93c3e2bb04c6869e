import { InputError } from '../../../src-solver/input-error';
import { quoted } from '../../../src-solver/nearest';
import { product } from '../../../src-solver/spectral/grid';
import { describeShape, indicesAt, type NumericArray, squeezed } from '../arrays';
import {
  checkOrdinal,
  type Choice,
  coordinatesByName,
  findField,
  isFieldName,
  meaningOf,
  onlyCandidate,
  ordinalOf,
  refuseName,
} from './names';
import { ontoGrid } from './onto-grid';
import { type Coordinates, type Locator, refuseNonFinite } from './place';
import { partOf, type Request } from './request';
import { tableToGrid } from './table';

/** An array that is read only if it is needed. */
export type Readable = { name: string; read(): NumericArray };

/** Whatever a file holds under a name. Of anything but an array of numbers, `kind` says what it is. */
export type Variable = Readable | { name: string; kind: string; advice?: string };

const isReadable = (variable: Variable): variable is Readable => 'read' in variable;

const itemOf = ({ name }: { name: string }): string => quoted(name);

const locator =
  (name: string, shape: number[]): Locator =>
  (index) =>
    `${name}[${indicesAt(shape, index).join(', ')}]`;

/** An array on its own: the grid's values, or a table of them without a header. */
export function arrayToGrid(given: NumericArray, request: Request, name?: string): Float64Array {
  const array = squeezed(given);
  const { shape } = array;
  const locate = locator(name ?? 'index ', shape);
  request.notes.source = name === undefined ? 'the array' : quoted(name);
  if (shape.length === 2 && array.values.length > 0) {
    return tableToGrid(
      {
        ...array,
        names: null,
        owner: name === undefined ? undefined : quoted(name),
        locate: (row, column) => `${name ?? 'index '}[${row}, ${column ?? ':'}]`,
        cellAt: (row, column) => String(array.values[row * shape[1] + column]),
      },
      request,
    );
  }
  refuseName(request);
  checkOrdinal(ordinalOf(request.column) ?? 1, 1, 'column');
  const values = partOf(array, request);
  refuseNonFinite(values, locate);
  return ontoGrid({ values, shape, locate }, request);
}

type Axis = NumericArray & { name: string };

/** The coordinates that go with a field. A whole mesh comes before a list, since it also tells the order of the axes. */
function axesOf(arrays: Readable[], field: Axis, request: Request): Axis[] | undefined {
  const { shape, values } = squeezed(field);
  const dimension = request.grid.n.length;
  const names = arrays.map(({ name }) =>
    (name === field.name && dimension === 1) || isFieldName(name, request) ? '' : name,
  );
  const isNear = ({ name }: Readable): number =>
    Number(field.name.startsWith(name.slice(0, name.lastIndexOf('/') + 1)));
  function attempt({ name, read }: Readable): Axis[] {
    try {
      const array = read();
      const { length } = array.values;
      return meaningOf(name) || length === values.length || shape.includes(length) ? [{ ...array, name }] : [];
    } catch (error) {
      if (meaningOf(name) || !(error instanceof InputError)) throw error;
      return [];
    }
  }
  const named = coordinatesByName(names, request.grid).slice(0, dimension);
  if (named.some(({ length }) => length === 0)) return undefined;
  const found = named.map((indices) =>
    indices
      .map((index) => arrays[index])
      .sort((a, b) => isNear(b) - isNear(a))
      .slice(0, 4)
      .flatMap(attempt),
  );
  const meshes = found.map((each) => each.find((axis) => squeezed(axis).shape.join() === shape.join()));
  return [meshes, found.map(([first]) => first)].find((axes): axes is Axis[] => axes.every(Boolean));
}

/** Which axis of the field each list runs along. Only lists that are shaped for broadcasting can say otherwise than x, y, z. */
function directionsOf(axes: Axis[], field: Axis): number[] {
  const along = axes.map(({ shape, values }) => (shape.length === axes.length ? shape.indexOf(values.length) : -1));
  const broadcasts = along.every((direction, axis) => field.shape[direction] === axes[axis].values.length);
  return broadcasts && field.shape.length === axes.length && new Set(along).size === axes.length
    ? along
    : [...axes.keys()];
}

/** The coordinate of each value, from a list for the axis or from a whole array such as `meshgrid` gives. */
function coordinatesOf(axes: Axis[], field: Axis, { notes }: Request): Coordinates {
  const [names, { shape }] = [axes.map(({ name }) => name), squeezed(field)];
  if (axes.every((axis) => squeezed(axis).shape.join() === shape.join()))
    return { names, items: axes.map(itemOf), at: (axis, index) => axes[axis].values[index] };
  const directions = directionsOf(axes, field);
  const sizes = axes.map((_, direction) => axes[directions.indexOf(direction)].values.length);
  if (shape.join() !== sizes.join() && shape.join() !== String(product(sizes))) {
    throw new InputError(
      `${itemOf(field)} has ${describeShape(shape)} values, but ${describeShape(sizes)} go with its coordinates, x being the first axis.`,
    );
  }
  const first = itemOf(axes[directions.indexOf(0)]);
  if (directions.some((direction, axis) => direction !== axis)) {
    notes.warnings.push(
      `The shapes of ${axes.map(itemOf).join(' and ')} show ${first} along the first index of ${itemOf(field)}, so it was read that way. To leave no doubt, save the whole mesh.`,
    );
  }
  const strides = directions.map((direction) => product(sizes.slice(direction + 1)));
  return {
    names,
    items: axes.map(itemOf),
    remark: axes.length > 1 ? `, with ${first} along the first index` : '',
    at: (axis, index) => axes[axis].values[Math.floor(index / strides[axis]) % axes[axis].values.length],
  };
}

function chooseArray(variables: Variable[], request: Request): Readable & Pick<Choice, 'isPart'> {
  const named = findField(
    variables.map(({ name }) => name),
    request,
  );
  if (named) {
    const variable = variables[named.index];
    if (isReadable(variable)) return { ...variable, isPart: named.isPart };
    throw new InputError(
      `${itemOf(variable)} is ${variable.kind}. ${variable.advice ?? 'Save it as an array of numbers.'}`,
    );
  }
  const arrays = variables.filter(isReadable);
  if (arrays.length === 0) {
    const [first] = variables;
    const example = first && 'kind' in first ? ` ${itemOf(first)} is ${first.kind}. ${first.advice ?? ''}` : '';
    throw new InputError(`It holds no array of numbers.${example}`.trim());
  }
  const ordinal = ordinalOf(request.column);
  if (ordinal !== undefined) return arrays[checkOrdinal(ordinal, arrays.length, 'array')];
  const names = arrays.map(({ name }) => name);
  const aliases = coordinatesByName(names, request.grid).flat();
  const unlettered = [...names.keys()].filter((index) => !/^[xyz]$/.test(meaningOf(names[index]) ?? ''));
  const candidates = unlettered.length > 1 ? unlettered.filter((index) => !aliases.includes(index)) : unlettered;
  return arrays[onlyCandidate(names, candidates, request, 'array').index];
}

export function variablesToGrid(variables: Variable[], request: Request): Float64Array {
  const { notes } = request;
  const { name, read, isPart } = chooseArray(variables, request);
  const field = { ...read(), name };
  const forArray = { ...request, column: undefined, part: isPart ? null : request.part };
  const axes = axesOf(variables.filter(isReadable), field, request);
  for (const variable of variables) notes.held.add(itemOf(variable));
  for (const used of [field, ...(axes ?? [])]) notes.used.add(itemOf(used));
  if (!axes) return arrayToGrid(field, forArray, name);

  const [values, { shape }] = [partOf(field, forArray), squeezed(field)];
  const locate = locator(name, shape);
  refuseNonFinite(values, locate);
  notes.source = itemOf(field);
  return ontoGrid({ values, shape, locate, coordinates: coordinatesOf(axes, field, request) }, request);
}
