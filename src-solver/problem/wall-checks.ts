import { percent } from '../checks/words';
import { minus, substitute, times } from '../formula/algebra';
import { derivative } from '../formula/derivative';
import { type Expression, number } from '../formula/expression';
import { InputError } from '../input-error';
import type { Model } from '../run/input';
import { AXIS_NAMES, axisNames, sideLength } from '../spectral/grid';
import { explainAt } from './explain';
import { inTime } from './lift';
import { pose } from './pose';
import { findJump, finiteSizeOf, nonFiniteProbe, type Ranges, rangesOf } from './probe';
import { atState, byField, rateOf, valueOf } from './system';
import { type AxisConditions, conditionsOf, onWall, type Wall } from './walls';

/** Of the data's size: a disagreement at a corner is refused from the first, and reported from the second. */
const MISFIT = { refused: 1e-4, reported: 1e-10 };

const refusal = (message: string): InputError => new InputError({ path: 'domain.boundary', message });

const describeWall = ({ domain }: Model, { axis, position }: Wall): string =>
  `${axisNames(domain)[axis]} = ${position}`;

/** The force on w holds Λ's second derivatives, in which a jump or a kink of the data would be lost. */
function checkSmooth(model: Model, wall: Wall, ranges: Ranges): string[] {
  const subject = `The ${wall.condition} at ${describeWall(model, wall)}`;
  const atStart = { ...ranges, t: [ranges.t[0], ranges.t[0]] };
  return wall.data.flatMap((data) => {
    const parts = [data, inTime(data), inTime(inTime(data))];
    for (const [part, when] of parts.flatMap((each) => [[each, atStart] as const, [each, ranges] as const])) {
      const point = nonFiniteProbe(part, when);
      if (!point) continue;
      throw refusal(
        `${subject} must be finite during the whole run, and so must its first two derivatives in t. But ${explainAt(model, part, point)}.`,
      );
    }
    for (const name of Object.keys(ranges)) {
      const [jump, kink] = [data, derivative(data, name)].map((part) => findJump(part, name, ranges));
      if (jump === null && kink === null) continue;
      const place = jump ?? kink;
      const advice =
        name === 't' && place === ranges.t[0]
          ? 'Leave out a switch at the start, which is not needed.'
          : `Switch it smoothly, as with (1 + tanh(10*(${name} - ${place})))/2.`;
      throw refusal(
        `${subject} has a ${jump === null ? 'kink' : 'jump'} at ${name} = ${place}, but wall data must have a continuous derivative. ${advice}`,
      );
    }
    const place = findJump(parts[2], 't', ranges);
    return place === null
      ? []
      : [
          `${subject} has a second derivative that jumps at t = ${place}, which lowers every method to order 1. A smooth switch, such as tanh, avoids that.`,
        ];
  });
}

/** For each condition of an axis, in words, by how much Λ misses it. */
function misfits(
  model: Model,
  lift: Expression,
  k: number,
  conditions: AxisConditions,
  axis: number,
): [string, Expression][] {
  const [name, side] = [AXIS_NAMES[axis], number(sideLength(model.domain, axis))];
  if ('walls' in conditions) {
    return conditions.walls.map((wall) => {
      const misfit = minus(onWall(lift, wall), wall.data[k]);
      return [
        `the ${wall.condition} at ${describeWall(model, wall)}`,
        wall.condition === 'value' ? misfit : times(side, misfit),
      ];
    });
  }
  const [a, b] = model.domain.bounds[axis];
  const across = (g: Expression): Expression => minus(substitute(g, { [name]: b }), substitute(g, { [name]: a }));
  const parts = [minus(across(lift), conditions.jump[k]), times(side, across(derivative(lift, name)))];
  return parts.map((misfit) => [`the periodic boundary in ${name}`, misfit]);
}

/** Data that disagree where two walls meet have no smooth lift, and what is built would miss a whole wall. */
function checkCorners(model: Model, axes: AxisConditions[], ranges: Ranges): string[] {
  return (pose(model).lift ?? []).flatMap((lift, k) =>
    axes
      .flatMap((conditions, axis) => misfits(model, lift, k, conditions, axis))
      .flatMap(([condition, misfit]) => {
        const data = axes.flatMap((own) => ('walls' in own ? own.walls.map((wall) => wall.data[k]) : []));
        const size = Math.max(...[lift, ...data].map((g) => finiteSizeOf(g, ranges)));
        const share = finiteSizeOf(misfit, ranges) / size;
        if (!(share > MISFIT.reported)) return [];
        const fault = `Where the walls meet, ${condition} disagrees with the data of another axis, by ${percent(share)} of their size`;
        if (share < MISFIT.refused) return [`${fault}, so it is met only to that accuracy.`];
        throw refusal(
          `${fault}. Make them agree at the corners, for example by tapering the data towards the ends of their wall.`,
        );
      }),
  );
}

/** u and u + J are one point of the ring, so they must feel one force. */
function checkPeriod(model: Model, jump: Expression[], axis: number, ranges: Ranges): string[] {
  const { physical } = pose(model);
  const fields = physical.map(() => [-4, 4]);
  const states = { ...ranges, ...byField('u', fields), ...byField('v', fields) };
  const differs = physical.some(({ f, mass }, k) => {
    const force = minus(f, times(number(mass ** 2), valueOf(k)));
    const shifted = atState(
      force,
      jump.map((J, j) => minus(valueOf(j), J)),
      jump.map((_, j) => rateOf(j)),
    );
    return finiteSizeOf(minus(force, shifted), states) > 1e-8 * finiteSizeOf(force, states);
  });
  return differs
    ? [
        `The force, with the mass term, changes when the field moves by its jump in ${AXIS_NAMES[axis]}, so the ends of that axis act as a seam.`,
      ]
    : [];
}

/** Refuses wall data that would give a wrong answer, and gives the warnings for the rest. */
export function checkWalls(model: Model): string[] {
  if (!model.domain.walls) return [];
  const [axes, ranges] = [conditionsOf(model), rangesOf(model.domain, model.time)];
  const warnings = axes.flatMap((conditions, axis) =>
    'jump' in conditions
      ? checkPeriod(model, conditions.jump, axis, ranges)
      : conditions.walls.flatMap((wall) => checkSmooth(model, wall, ranges)),
  );
  return [...new Set([...warnings, ...checkCorners(model, axes, ranges)])];
}
