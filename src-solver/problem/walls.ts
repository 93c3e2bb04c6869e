import { apply, substitute, ZERO } from '../formula/algebra';
import { derivative } from '../formula/derivative';
import type { Expression } from '../formula/expression';
import { fieldNames, fieldsOfEquation, type Model, type WallData } from '../run/input';
import { AXIS_NAMES, basisOf, dirichletEnds } from '../spectral/grid';
import { readParts } from './formulas';
import type { Condition } from './profiles';
import { RADIUS } from './sphere';

/** What one end of an axis prescribes. */
export interface Wall {
  axis: number;
  /** 0 for the lower end, 1 for the upper. */
  end: number;
  position: number;
  condition: Condition;
  /** For each real field, in t and the other coordinates. In a sphere they are those of r·u. */
  data: Expression[];
  /** Whether the study gives them; if not, they are 0. */
  given: boolean;
}

export type AxisConditions = { jump: Expression[] } | { walls: Wall[] };

/** The value or the slope that a function has on a wall. */
export function onWall(
  expression: Expression,
  { axis, position, condition }: Omit<Wall, 'data' | 'given' | 'end'>,
): Expression {
  const name = AXIS_NAMES[axis];
  return substitute(condition === 'value' ? expression : derivative(expression, name), { [name]: position });
}

function readData(
  model: Model,
  data: WallData | null | undefined,
  use: (part: Expression, exact: boolean) => Expression,
): Expression[] {
  if (!data) return fieldNames(model).map(() => ZERO);
  return fieldsOfEquation(model.equation).flatMap(({ name }) => {
    const entry = data[name];
    const exact = typeof entry !== 'string';
    return readParts(model, exact ? entry.exact : entry, 'place').map((part) => use(part, exact));
  });
}

export function conditionsOf(model: Model): AxisConditions[] {
  const { domain } = model;
  return domain.bounds.map((ends, axis) => {
    const [basis, own] = [basisOf(domain, axis), domain.walls?.[axis]];
    if (basis === 'periodic') return { jump: readData(model, own && 'jump' in own ? own.jump : null, (part) => part) };
    const walls = ends.map((position, end): Wall => {
      const wall = { axis, end, position, condition: dirichletEnds(basis)[end] ? 'value' : 'slope' } as const;
      const given = own && 'ends' in own ? own.ends[end] : null;
      const data = readData(model, given, (part, exact) =>
        onWall(
          domain.geometry ? apply('multiply', RADIUS, part) : part,
          exact ? wall : { ...wall, condition: 'value' },
        ),
      );
      return { ...wall, data, given: !!given };
    });
    return { walls };
  });
}
