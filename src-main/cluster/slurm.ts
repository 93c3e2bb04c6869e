import { spawnSync } from 'node:child_process';

/** Slurm's own default, for a cluster that does not tell. */
const DEFAULT_ARRAY_LIMIT = 1001;
const NO_SLURM =
  'sbatch was not found, so there is no Slurm here. Submit from a login node of the cluster, or use "kglab run".';

interface Answer {
  found: boolean;
  ok: boolean;
  output: string;
  complaint: string;
}

/** No shell is involved. Slurm's SQUEUE_* variables would change what squeue lists. */
function call(program: string, args: string[], options: { input?: string; cwd?: string } = {}): Answer {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('SQUEUE_')));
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
    complaint: stderr?.trim() || (error?.message ?? `status ${status}`),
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

/** Submits a script to run, and keep its logs, in a folder, and gives the job's id. */
export function submitScript(script: string, directory: string): string {
  // Slurm reads % anywhere in a log's path as a pattern, and cannot write to one that has a backslash.
  const log = directory.includes('\\') ? '/dev/null' : `${directory.replaceAll('%', '%%')}/task-%a.log`;
  const { ok, output, complaint } = call('sbatch', ['--parsable', `--output=${log}`], {
    input: script,
    cwd: directory,
  });
  const job = /^\d+(?=;|$)/m.exec(output)?.[0];
  if (!ok || !job) throw new Error(`sbatch refused the job: ${complaint}`);
  return job;
}

/** The tasks of a job array that are waiting or running; null if Slurm cannot be asked. */
export function liveTasks(job: string): Set<number> | null {
  const { ok, output, complaint } = call('squeue', ['--noheader', '--array', '--format=%K', `--jobs=${job}`]);
  if (ok) return new Set(output.match(/\d+/g)?.map(Number));
  // Slurm forgets a job some minutes after it ends.
  return /Invalid job id/i.test(complaint) ? new Set() : null;
}
