import { readFormula, variablesIn } from '../formula/algebra';
import { toFunction } from '../formula/evaluate';
import type { Expression } from '../formula/expression';
import { isName } from '../formula/tokens';
import type { RunInput } from '../run/input';
import type { Reading } from '../run/recorder';

type Names = Pick<RunInput, 'parameters' | 'definitions' | 'observe'>;

/** A condition on the observables, the energy and t. An observable hides anything else of its name. */
export function readStop({ parameters, definitions = {}, observe }: Names, text: string): Expression {
  const observed = Object.keys(observe).filter(isName);
  const visible = <T>(group: Record<string, T>): Record<string, T> =>
    Object.fromEntries(Object.entries(group).filter(([name]) => !observed.includes(name)));
  const others = ['t', 'energy'].filter((name) => !Object.hasOwn(parameters, name));
  return readFormula(text, [...observed, ...others], visible(parameters), { definitions: visible(definitions) });
}

export interface Stop {
  /** What has to be read at every step. */
  observe: RunInput['observe'];
  needsEnergy: boolean;
  holds(reading: Reading, t: number): boolean;
}

export function stopOf(input: RunInput, text: string): Stop {
  const condition = readStop(input, text);
  const used = variablesIn(condition);
  const observed = Object.entries(input.observe).filter(([name]) => used.has(name));
  // Of two arguments with one name, the later counts.
  const test = toFunction(condition, ['t', 'energy', ...observed.map(([name]) => name)]);
  return {
    observe: Object.fromEntries(observed),
    needsEnergy: used.has('energy') && !Object.hasOwn(input.observe, 'energy'),
    holds: ({ energy, observables }, t) => Math.abs(test(t, energy, ...observables)) > 0,
  };
}
