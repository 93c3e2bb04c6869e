/** One fault in what the user gave. */
export interface Problem {
  /** The study's field, such as `equation.f` or `methods.1.steps`; empty if the fault is not in one field. */
  path: string;
  message: string;
  /** The offset of the fault within a formula. */
  position?: number;
  /** A name in a formula that adding a parameter would give a meaning. */
  unknownName?: string;
  /** Where the fault is in the study's text, from 1. */
  line?: number;
  column?: number;
}

export function describeProblem({ path, message, line }: Problem): string {
  const place = [path, line === undefined ? '' : path ? `(line ${line})` : `line ${line}`].filter(Boolean).join(' ');
  return place ? `${place}: ${message}` : message;
}

/** Bad input, as opposed to a failure of the program or the machine. */
export class InputError extends Error {
  readonly problems: Problem[];

  constructor(cause: string | Problem | Problem[]) {
    const problems = typeof cause === 'string' ? [{ path: '', message: cause }] : [cause].flat();
    super(problems.map(describeProblem).join('\n'));
    this.name = 'InputError';
    this.problems = problems;
  }
}
