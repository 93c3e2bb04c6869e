import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';

/** Slurm's own default, for a cluster that does not tell. */
const DEFAULT_ARRAY_LIMIT = 1001;
const NO_SLURM =
  'sbatch was not found, so there is no Slurm here. Submit from a login node of the cluster, or use "kglab run".';
/** What sbatch says at the limits of an account, a QOS, an array and the whole queue. */
const TOO_MANY_JOBS = /MaxSubmit|job submit limit|Invalid job array|queue full|temporarily un(able|available)/i;
/** Slurm forgets a job some minutes after it ends. */
const FORGOTTEN = /Invalid job id/i;

/** Variables that would filter the jobs, prompt, send a question to another cluster, block, or move the log. */
const QUERY_VARIABLES = /^(SQUEUE_|SCANCEL_|SLURM_CLUSTERS$)/;
const UNWANTED_VARIABLES: Record<string, RegExp> = {
  sbatch: /^SBATCH_(WAIT|ERROR)$/,
  squeue: QUERY_VARIABLES,
  scancel: QUERY_VARIABLES,
};

interface Answer {
  found: boolean;
  ok: boolean;
  output: string;
  complaint: string;
}

/** No shell is involved. */
function call(program: string, args: string[], options: { input?: string; cwd?: string } = {}): Answer {
  const unwanted = UNWANTED_VARIABLES[program];
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !unwanted?.test(name)));
  const { error, status, stdout, stderr } = spawnSync(program, args, {
    ...options,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  const found = (error as NodeJS.ErrnoException | undefined)?.code !== 'ENOENT';
  return {
    found,
    ok: status === 0,
    output: stdout ?? '',
    complaint: found ? stderr?.trim() || (error?.message ?? `status ${status}`) : `${program} was not found`,
  };
}

export function requireSlurm(): void {
  if (!call('sbatch', ['--usage']).found) throw new Error(NO_SLURM);
}

/** The most tasks that one job array may have. */
export function arrayLimit(): number {
  const { output } = call('scontrol', ['show', 'config']);
  const limits = [...output.matchAll(/(?:^MaxArraySize\s*=\s*|max_array_tasks=)(\d+)/gm)].map(([, limit]) =>
    Number(limit),
  );
  return limits.length > 0 ? Math.max(1, Math.min(...limits)) : DEFAULT_ARRAY_LIMIT;
}

/** A job's id is as sbatch prints it: `NUMBER`, or `NUMBER;CLUSTER` if it went to a cluster by name. */
export function partsOfJob(id: string): { job: string; cluster?: string } {
  const [job, cluster] = id.split(';');
  return cluster ? { job, cluster } : { job };
}

export const describeJob = ({ job, cluster }: { job: string; cluster?: string }): string =>
  cluster ? `${job} on ${cluster}` : job;

/**
 * Submits a script to run, and keep its logs, in a folder, and gives the job's id. Its directives are repeated as
 * arguments, since SBATCH_* variables override a script's lines but not the command line.
 */
export function submitScript(script: string, directives: string[], directory: string): string {
  // Slurm reads % anywhere in a log's path as a pattern, and cannot write to one that has a backslash.
  const log = directory.includes('\\') ? '/dev/null' : `${directory.replaceAll('%', '%%')}/task-%a.log`;
  const { ok, output, complaint } = call('sbatch', ['--parsable', `--output=${log}`, ...directives], {
    input: script,
    cwd: directory,
  });
  const id = /^\d+(;\S+)?$/m.exec(output)?.[0];
  if (ok && id) return id;
  const advice = TOO_MANY_JOBS.test(complaint)
    ? '\nEach task counts as a job. If there are too many for the cluster, pack the runs into fewer with --tasks N.'
    : '';
  throw new Error(`sbatch refused the job: ${complaint}${advice}`);
}

function callAbout(id: string, program: string, args: (job: string) => string[]): Answer {
  const { job, cluster } = partsOfJob(id);
  return call(program, [...(cluster ? [`--clusters=${cluster}`] : []), ...args(job)]);
}

const list = (id: string, ...options: string[]): Answer =>
  callAbout(id, 'squeue', (job) => ['--noheader', ...options, `--jobs=${job}`]);

function listTasks(id: string, ...filters: string[]): Set<number> | null {
  const { ok, output, complaint } = list(id, '--array', '--format=%K', ...filters);
  // Whole lines only: a heading may name the cluster.
  if (ok) return new Set(output.match(/^\d+$/gm)?.map(Number));
  return FORGOTTEN.test(complaint) ? new Set() : null;
}

/** The tasks of a job array that are waiting or running; null if Slurm cannot be asked. */
export const liveTasks = (id: string): Set<number> | null => listTasks(id);

/** The tasks that lately ran into their time limit. */
export const timedOutTasks = (id: string): Set<number> => listTasks(id, '--states=TIMEOUT') ?? new Set();

/** Cancels the job that was submitted in a folder. Gives Slurm's complaint if it may still be running. */
export function cancelJob(id: string, directory: string): string | null {
  const listed = list(id, '--format=%Z');
  // Numbers are used again, and clusters that share a home folder each count their own.
  const isAnothers = /^\//m.test(listed.output) && !listed.output.includes(basename(directory));
  if (isAnothers || FORGOTTEN.test(listed.complaint)) return null;
  const { ok, complaint } = callAbout(id, 'scancel', (job) => [job]);
  return ok || FORGOTTEN.test(complaint) ? null : complaint;
}
