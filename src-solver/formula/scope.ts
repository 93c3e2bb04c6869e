import { InputError } from '../input-error';
import type { createExpander } from './expansion';
import type { Expression } from './expression';
import { isName } from './tokens';

export interface Definition {
  arity: number;
  /** Its value for these arguments. It throws if the definition cannot be used in this formula. */
  use(args: Expression[], position: number): Expression;
}

/** What the names of one formula mean. These hide the built-in ones. */
export interface Scope {
  /** Variables, parameters and a definition's arguments. */
  values: Map<string, Expression>;
  definitions: Map<string, Definition>;
  /** Names of the study that this formula may not use, each with the reason if it is not the usual one. */
  barred: Map<string, string | null>;
  complex: boolean;
  /** What the definitions that were added gave to be warned of. */
  warnings: string[];
  expand: ReturnType<typeof createExpander>;
}

/** The name and arguments in a key of `definitions`, such as `kink(s)`. */
export function definitionHead(key: string): { name: string; args: string[] } {
  const [, name = '', list] = /^([^()]*)(?:\(([^()]*)\))?$/.exec(key.trim()) ?? [];
  const args = list?.split(',').map((arg) => arg.trim()) ?? [];
  if ([name.trim(), ...args].every(isName)) return { name: name.trim(), args };
  throw new InputError({
    path: `definitions.${key}`,
    message: 'Write a name, such as r2, or a name with its arguments, such as kink(s) or g(a,b).',
  });
}
