import { InputError } from '../../src-solver/input-error';
import { quoted } from '../../src-solver/nearest';

export const NAMED_OPTIONS = ['partition', 'time', 'account', 'qos', 'mem', 'constraint', 'reservation'] as const;

/** What is passed on to sbatch. `sbatch` holds any further options, whole. */
export type SlurmOptions = Partial<Record<(typeof NAMED_OPTIONS)[number], string>> & { sbatch?: string[] };

/** A directive has no quoting that is safe for all text, so it may hold only these characters. */
const PLAIN_OPTION = /^--[a-z][a-z-]*(=[\w.,:+=@%/&|*()[\]-]+)?$/;
const OURS = /^--(array|chdir|output|wrap|wait|test-only|clusters)(=|$)/;

export function directivesOf(options: SlurmOptions): string[] {
  const named = NAMED_OPTIONS.flatMap((name) => (options[name] === undefined ? [] : [`--${name}=${options[name]}`]));
  return [...named, ...(options.sbatch ?? [])].map((option) => {
    if (OURS.test(option))
      throw new InputError(`${quoted(option)} cannot be passed on to sbatch: kglab needs to control it.`);
    if (PLAIN_OPTION.test(option)) return option;
    throw new InputError(
      `${quoted(option)} cannot be passed on to sbatch. Write --name=value, without spaces or quotes.`,
    );
  });
}

const shellWord = (text: string): string => `'${text.replaceAll("'", String.raw`'\''`)}'`;

/** The job script. The study's name never enters it, and paths only as quoted words after the last directive. */
export function jobScript(studyId: string, tasks: number, directives: string[], command: string[]): string {
  const ours = [`--job-name=kglab-${studyId.replace(/[^\w-]/g, '')}`, `--array=0-${tasks - 1}`, '--cpus-per-task=1'];
  return [
    '#!/bin/sh',
    ...[...ours, ...directives].map((directive) => `#SBATCH ${directive}`),
    'export ELECTRON_RUN_AS_NODE=1',
    `exec ${command.map(shellWord).join(' ')} "$SLURM_ARRAY_TASK_ID"`,
    '',
  ].join('\n');
}
