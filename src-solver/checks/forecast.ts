import { resolveMethod } from '../methods/resolve';
import { pose } from '../problem/pose';
import { methodName, type RunInput } from '../run/input';
import type { State } from '../run/state';
import { residualDoubt } from './residual';
import { smoothnessDoubt } from './smoothness';
import { forcingFault, noteStep, stiffnessFault, watchStep } from './step';
import { Stiffness } from './stiffness';

/** The doubts that runs of one problem will have, as far as their initial state shows them. Each is told once. */
export function forecast(inputs: RunInput[], { grid, time, u, v }: State): string[] {
  const watch = watchStep();
  const [first] = inputs;
  noteStep(watch, time, new Stiffness(first, grid).measure(time, u, pose(first).damping === 'none' ? undefined : v));
  // The steps and the method of a run that asks for a tolerance are not yet known.
  const runs = inputs.flatMap((input) =>
    input.goal ? [] : { input, method: resolveMethod(input.method, input.parameters) },
  );
  const steps = runs.flatMap(({ input, method }) => {
    const fault = stiffnessFault(watch, input, method) ?? forcingFault(watch, input, method);
    return fault === null ? [] : `${methodName(input.method)} with ${input.time.steps} steps: ${fault}`;
  });
  const jumps = runs.flatMap(({ input, method }) => smoothnessDoubt(input, method, watch.ranges)?.message ?? []);
  return [residualDoubt(first)?.message, steps[0], jumps[0]].filter((message) => message !== undefined);
}
