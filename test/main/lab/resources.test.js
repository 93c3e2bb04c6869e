import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism, totalmem } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { coreLimit, memoryLimit } from '../../../src-main/lab/resources';
import { workspace } from '../../support/kglab';

function machineWith(groups, files) {
  const { folder } = workspace();
  const entries = Object.entries(files).map(([path, text]) => [`sys/fs/cgroup/${path}`, text]);
  for (const [path, text] of [['proc/self/cgroup', groups], ...entries]) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), `${text}\n`);
  }
  return folder;
}

beforeEach(() => ['MEM_PER_NODE', 'MEM_PER_CPU', 'CPUS_ON_NODE'].forEach((name) => vi.stubEnv(`SLURM_${name}`, '')));
afterEach(() => vi.unstubAllEnvs());

describe.runIf(process.platform === 'linux')("the limits of a job, above the process's own group", () => {
  test('with cgroup v2', () => {
    const job = 'system.slice/slurmstepd.scope/job_7';
    const root = machineWith(`0::/${job}/step_0/user/task_0`, {
      [`${job}/step_0/user/task_0/memory.max`]: 'max',
      [`${job}/step_0/user/task_0/cpu.max`]: 'max 100000',
      [`${job}/step_0/user/memory.max`]: 3e8,
      [`${job}/memory.max`]: 2e8,
      [`${job}/cpu.max`]: '50000 100000',
    });
    expect([memoryLimit(root), coreLimit(root)]).toEqual([2e8, 1]);
  });

  test('with cgroup v1', () => {
    const root = machineWith('5:cpu,cpuacct:/\n4:memory:/slurm/uid_1/job_7/step_0/task_0\n3:pids:/other', {
      'memory/slurm/uid_1/job_7/step_0/task_0/memory.limit_in_bytes': '9223372036854771712',
      'memory/slurm/uid_1/job_7/memory.limit_in_bytes': 2e8,
      'memory/other/memory.limit_in_bytes': 1e8,
      'cpu/cpu.cfs_quota_us': -1,
      'cpu/cpu.cfs_period_us': 100000,
    });
    expect([memoryLimit(root), coreLimit(root)]).toEqual([2e8, availableParallelism()]);
  });
});

test("without cgroups, Slurm's variables give the allocation", () => {
  const root = machineWith('', {});
  expect(memoryLimit(root)).toBe(totalmem());
  vi.stubEnv('SLURM_CPUS_ON_NODE', '1');
  vi.stubEnv('SLURM_MEM_PER_CPU', '100');
  expect([memoryLimit(root), coreLimit(root)]).toEqual([100 * 2 ** 20, 1]);
  vi.stubEnv('SLURM_MEM_PER_NODE', '300');
  expect(memoryLimit(root)).toBe(300 * 2 ** 20);
});
