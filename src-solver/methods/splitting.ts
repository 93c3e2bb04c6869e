import type { LinearMap } from '../backends/space';
import { InputError } from '../input-error';
import { type Description, drift, kick, linearFlow, type Method } from './method';

export interface Coefficients {
  kicks: number[];
  drifts: number[];
}

function checkCoefficients({ kicks, drifts }: Coefficients): void {
  if (kicks.length !== drifts.length + 1) {
    throw new InputError(`Give one more kick than drifts (0 will do); there are ${kicks.length} and ${drifts.length}.`);
  }
  for (const [name, values] of Object.entries({ kicks, drifts })) {
    const sum = values.reduce((total, value) => total + value, 0);
    if (!(Math.abs(sum - 1) <= 1e-10)) throw new InputError(`The ${name} must add up to 1, but they give ${sum}.`);
  }
}

/** K(b₁τ) E(a₁τ) K(b₂τ) … from left to right, where K(s) solves v′ = f for a time s. */
export function splitting(description: Description, { kicks, drifts }: Coefficients): Method {
  checkCoefficients({ kicks, drifts });
  // A step that ends and the next that begins with a kick share one f(u), unless it depends on v.
  const shares = kicks[0] !== 0 && kicks[drifts.length] !== 0;
  const evaluations = kicks.filter((b) => b !== 0).length;

  return {
    ...description,
    transforms: { start: shares ? 2 : 0, step: 2 * (evaluations - Number(shares)) },
    damping: { takes: 'linear', transforms: { start: 0, step: 3 * evaluations } },
    prepare(solution, tau) {
      const { space, u, v } = solution;
      const carries = shares && !space.damped;
      const p = space.field();
      const flows = new Map(drifts.map((a) => [a, drift(solution, linearFlow(a * tau))]));

      // A stage evaluates f at a fraction of the step, if it needs to, and applies the maps up to the next evaluation.
      const plan: { at: number | null; b: number; maps: LinearMap[] }[] = [{ at: null, b: 0, maps: [] }];
      let reached = 0;
      kicks.forEach((b, i) => {
        if (b !== 0 && !(i === 0 && carries)) plan.push({ at: i === drifts.length ? 1 : reached, b, maps: [] });
        const { maps } = plan[plan.length - 1];
        if (b !== 0) maps.push(kick(solution, p, b * tau));
        if (drifts[i]) maps.push(flows.get(drifts[i]) as LinearMap);
        reached += drifts[i] ?? 0;
      });
      const stages = plan
        .filter(({ maps }) => maps.length > 0)
        .map(({ at, b, maps }) => ({ at, b, update: space.modeUpdate(...maps) }));

      return {
        start: carries ? (t) => space.force(u, t, p) : undefined,
        step(t, next) {
          for (const { at, b, update } of stages) {
            if (at !== null) space.kickForce(u, v, at === 1 ? next : t + at * tau, b * tau, p);
            update();
          }
        },
      };
    },
  };
}

export const lie = splitting(
  { id: 'lie', label: 'Lie', order: 1, source: 'Lie–Trotter splitting', tex: [String.raw`K(\tau),\ E(\tau)`] },
  { kicks: [1, 0], drifts: [1] },
);

export const strang = splitting(
  { id: 'ss68', label: 'Strang', order: 2, source: 'Strang 1968', tex: [String.raw`E(\tau/2),\ K(\tau),\ E(\tau/2)`] },
  { kicks: [0, 1, 0], drifts: [1 / 2, 1 / 2] },
);

const [b1, b2, b3] = [0.0829844064174052, 0.396309801498368, -0.0390563049223486];
const [a1, a2] = [0.245298957184271, 0.60487266571108];
const [a3, b4] = [1 / 2 - a1 - a2, 1 - 2 * (b1 + b2 + b3)];

export const blanesMoan = splitting(
  {
    id: 'bm02',
    label: 'Blanes–Moan',
    order: 4,
    source: 'Blanes and Moan 2002, SRKN₆ᵇ',
    tex: [
      String.raw`K(b_1\tau),\ E(a_1\tau),\ K(b_2\tau),\ E(a_2\tau),\ K(b_3\tau),\ E(a_3\tau),\ K(b_4\tau),\ \text{mirrored}`,
    ],
  },
  { kicks: [b1, b2, b3, b4, b3, b2, b1], drifts: [a1, a2, a3, a3, a2, a1] },
);
