// What this process may use of the machine, which in a container or an allocation is less than all of it.
import { readFileSync } from 'node:fs';
import { availableParallelism, totalmem } from 'node:os';
import { posix } from 'node:path';

const positive = (text: string | undefined): number | undefined => (Number(text) > 0 ? Number(text) : undefined);

/** A positive number from the environment. */
export const setting = (name: string): number | undefined => positive(process.env[name]);

function read(path: string): string {
  try {
    return readFileSync(path, 'utf8').trim();
  } catch {
    return '';
  }
}

/** The folders of this process's control groups and of all those above them, in either version of cgroups. */
function groupsOf(controller: string, root: string): string[] {
  return read(`${root}/proc/self/cgroup`)
    .split('\n')
    .flatMap((line) => {
      const [, controllers, path] = /^\d+:([^:]*):(\/.*)$/.exec(line) ?? [];
      if (!path || (controllers !== '' && !controllers.split(',').includes(controller))) return [];
      const mount = posix.join(root, '/sys/fs/cgroup', controllers && controller);
      const names = path.split('/');
      return names.map((_, depth) => posix.join(mount, ...names.slice(0, depth + 1)));
    });
}

const least = (limits: (number | undefined)[]): number => Math.min(...limits.map((limit) => limit ?? Infinity));

/** Slurm limits the job's group, which is above the process's own; without cgroups, it tells in the environment. */
export function memoryLimit(root = ''): number {
  const files = ['memory.max', 'memory.high', 'memory.limit_in_bytes'];
  const ofGroups = groupsOf('memory', root).flatMap((group) => files.map((file) => positive(read(`${group}/${file}`))));
  const mebibytes =
    setting('SLURM_MEM_PER_NODE') ??
    (setting('SLURM_MEM_PER_CPU') ?? Infinity) * (setting('SLURM_CPUS_ON_NODE') ?? Infinity);
  return least([totalmem(), mebibytes * 2 ** 20, ...ofGroups]);
}

/** The cores that it is bound to, unless a quota of processor time or an allocation allows fewer. */
export function coreLimit(root = ''): number {
  const ofGroups = groupsOf('cpu', root).map((group) => {
    const both =
      read(`${group}/cpu.max`) || `${read(`${group}/cpu.cfs_quota_us`)} ${read(`${group}/cpu.cfs_period_us`)}`;
    const [quota, period] = both.split(' ').map(positive);
    return quota && period && Math.ceil(quota / period);
  });
  return least([availableParallelism(), setting('SLURM_CPUS_ON_NODE'), ...ofGroups]);
}

const MEMORY_SHARE = 0.75;

/** The bytes that runs may take together. */
export const memoryBudget = (): number => 1e6 * (setting('KGLAB_MEMORY_MB') ?? (MEMORY_SHARE * memoryLimit()) / 1e6);
