import { InputError } from '../../src-solver/input-error';
import { quoted } from '../../src-solver/nearest';
import { shellWord } from '../shell-word';

export const NAMED_OPTIONS = ['partition', 'time', 'account', 'qos', 'mem', 'constraint', 'reservation'] as const;

/** What is passed on to sbatch. `sbatch` holds any further options, whole. */
export type SlurmOptions = Partial<Record<(typeof NAMED_OPTIONS)[number], string>> & { sbatch?: string[] };

/** A directive has no quoting that is safe for all text, so it may hold only these characters. */
const PLAIN_OPTION = /^--[a-z][a-z-]*(=[\w.,:+=@%/&|*()[\]-]+)?$/;
const OURS = ['--array', '--chdir', '--output', '--wrap', '--wait', '--test-only', '--quiet'];

/** sbatch takes any unique abbreviation of an option. */
const isOurs = (option: string): boolean => OURS.some((name) => name.startsWith(option.split('=')[0]));

export function directivesOf(options: SlurmOptions): string[] {
  const named = NAMED_OPTIONS.flatMap((name) => (options[name] === undefined ? [] : [`--${name}=${options[name]}`]));
  return [...named, ...(options.sbatch ?? [])].map((option) => {
    const refusal = `${quoted(option)} cannot be passed on to sbatch`;
    if (!PLAIN_OPTION.test(option)) throw new InputError(`${refusal}. Write --name=value, without spaces or quotes.`);
    if (isOurs(option)) throw new InputError(`${refusal}: kglab needs to control it.`);
    return option;
  });
}

/** These come before the user's, which may override them. A requeued task adds to its log. */
export const ownDirectives = (studyId: string, tasks: number, threads: number): string[] => [
  `--job-name=kglab-${studyId.replace(/[^\w-]/g, '')}`,
  `--array=0-${tasks - 1}`,
  `--cpus-per-task=${threads}`,
  '--open-mode=append',
];

/** The job script. The study's name never enters it, and paths only as quoted words after the last directive. */
export function jobScript(directives: string[], command: string[]): string {
  return [
    '#!/bin/sh',
    ...directives.map((directive) => `#SBATCH ${directive}`),
    'export ELECTRON_RUN_AS_NODE=1',
    `exec ${command.map(shellWord).join(' ')} "$SLURM_ARRAY_TASK_ID"`,
    '',
  ].join('\n');
}
