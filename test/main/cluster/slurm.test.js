import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { followCancellations } from '../../../src-main/cluster/cancel';
import { interruptedRun } from '../../../src-main/cluster/checkpoints';
import { recordedRuns } from '../../../src-main/cluster/records';
import { pack } from '../../../src-main/cluster/submit';
import { livingProcesses } from '../../support/hosts';
import { numbersOf, PATIENT, workspace } from '../../support/kglab';
import { KNOWN } from '../../support/known-solutions';
import { studyWith } from '../../support/solve';
import { largeStudy, steppingThreads } from '../../support/threads';
import { requireTool } from '../../support/tools';

const AWKWARD = 'kglab \'a\' "b" $(touch pwned) %j; ';
const study = studyWith({
  name: '$(touch pwned)\n#SBATCH --bad',
  methods: ['c_lie', 'ss68'],
  time: { end: 1, steps: [20, 40] },
  sweep: { 'equation.mass': [0, 1] },
});

test('packing spreads the work evenly', () => {
  const totals = pack(
    [8, 1, 3, 4, 2, 6].map((work) => ({ work })),
    3,
  ).map((runs) => runs.reduce((sum, { work }) => sum + work, 0));
  expect(totals).toEqual([8, 8, 8]);
});

describe('with no Slurm', () => {
  const env = { PATH: '' };

  test('submit says so and saves nothing', async () => {
    const { start, file, json } = workspace();
    expect(await start(['submit', file(study)], { env }).ended).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('sbatch was not found'),
    });
    expect(await json('list')).toEqual([]);
  });

  test('--dry-run prints the script, with the options and without the name', async () => {
    const { start, file, json, folder } = workspace();
    const flags = [
      '--partition',
      'long',
      '--time',
      '1-12:00:00',
      '--account',
      'phys',
      '--sbatch=--mail-type=END',
      '--tasks',
      '3',
    ];
    const { stdout } = await start(['submit', file(study), '--dry-run', ...flags], { env }).ended;
    for (const option of ['array=0-2', 'partition=long', 'time=1-12:00:00', 'account=phys', 'mail-type=END'])
      expect(stdout).toContain(`\n#SBATCH --${option}\n`);
    expect(stdout).not.toContain('pwned');
    expect(await json('list')).toEqual([]);
    expect(readdirSync(folder).filter((name) => name.includes('cluster'))).toEqual([]);
  });

  test('an option cannot add a line to the script', async () => {
    const { kglab, file } = workspace();
    expect((await kglab('submit', file(study), '--dry-run', '--partition', 'a\ntouch pwned')).status).toBe(2);
  });
});

describe('on a real Slurm', { timeout: 300_000 }, () => {
  // Only a cluster that was set up for testing, never the one that a developer happens to be logged in to.
  const isTestCluster = /^ClusterName\s*= test$/m.test(
    process.env.SLURM_CONF ? spawnSync('scontrol', ['show', 'config']).stdout : '',
  );
  beforeEach((context) => requireTool(context, 'a Slurm cluster named "test" (SLURM_CONF)', isTestCluster));
  const drained = (job) =>
    expect
      .poll(() => String(spawnSync('squeue', ['-h', '-j', job]).stdout), { timeout: 200_000, interval: 250 })
      .toBe('');

  test('--wait gives the local numbers, with a data file, a refined reference and awkward paths', async () => {
    const [local, cluster] = [workspace(), workspace(AWKWARD)];
    const demanding = { ...study, methods: ['bm02'], initial: { u: { file: 'u.csv' } } };
    for (const { folder } of [local, cluster])
      writeFileSync(
        join(folder, 'u.csv'),
        Array.from({ length: 16 }, (_, j) => Math.sin((Math.PI * j) / 8)).join('\n'),
      );
    const there = await cluster.json(
      'submit',
      cluster.file(demanding),
      '--wait',
      '--tasks',
      '2',
      '--partition',
      'main',
      '--time',
      '5',
    );
    const here = await local.run(demanding);
    expect(there.references.length).toBeGreaterThan(4);
    expect(numbersOf(there)).toEqual(numbersOf(here));
    expect(cluster.statesOf(there.id)).toEqual(local.statesOf(here.id));
    expect(existsSync(join(cluster.folder, 'pwned'))).toBe(false);
    expect(readdirSync(`${cluster.database}-cluster`)).toEqual([]);
  });

  test('--threads asks for the cores, and a large run uses them', async () => {
    const { json, file, folder } = workspace();
    const { id } = await json('submit', file(largeStudy(1e7)), '--threads', '2');
    const tasks = () =>
      livingProcesses().filter(({ command }) => command.includes(folder) && command.includes('cluster-task'));
    try {
      await expect.poll(() => steppingThreads(tasks()), { ...PATIENT, interval: 250 }).toBe(2);
      expect(String(execFileSync('squeue', ['-h', '-n', `kglab-${id}`, '-o', '%C'])).trim()).toBe('2');
    } finally {
      await json('cancel', id);
    }
  });

  test('a tolerance is sought within a task, with the local choices and bits', async () => {
    const [local, cluster] = [workspace(), workspace()];
    const sought = { ...KNOWN['φ⁴ kink'], error: { tolerance: 1e-3 }, sweep: { 'error.tolerance': [1e-4, 1e-8] } };
    const [there, here] = [await cluster.json('submit', cluster.file(sought), '--wait'), await local.run(sought)];
    expect(there.runs[1].error.energy).toBeLessThan(1e-8);
    expect([numbersOf(there), there.references.length]).toEqual([numbersOf(here), here.references.length]);
    expect(cluster.statesOf(there.id)).toEqual(local.statesOf(here.id));
  });

  test('two damped fields between walls give the local bits, and their exact solution to fourth order', async () => {
    const [local, cluster] = [workspace(), workspace()];
    // a ± b are damped modes about the line 1 + x, with ω² + 1/4 = 1 and 3.
    const mode = (squared) =>
      `sin(x)*exp(-t/2)*(cos(sqrt(${squared})*t) + sin(sqrt(${squared})*t)/(2*sqrt(${squared})))/2`;
    const [sum, difference] = [mode(0.75), mode(2.75)];
    const coupled = {
      equation: { fields: { a: { f: 'b - a - a_t' }, b: { f: 'a - b - b_t' } } },
      domain: { bounds: [[0, 'pi']], boundary: { x: [{ value: 1 }, { value: '1 + pi' }] }, n: 32 },
      initial: { a: '1 + x + sin(x)', b: '1 + x' },
      exact: { a: `1 + x + ${sum} + ${difference}`, b: `1 + x + ${sum} - ${difference}` },
      time: { end: 2, steps: [20, 40, 80] },
      methods: ['c_lie4'],
    };
    const there = await cluster.json('submit', cluster.file(coupled), '--wait', '--tasks', '2');
    const here = await local.run(coupled);
    expect(there.orders).toMatchObject([{ order: expect.closeTo(4, 0.6) }]);
    expect(numbersOf(there)).toEqual(numbersOf(here));
    expect(cluster.statesOf(there.id)).toEqual(local.statesOf(here.id));
  });

  test('a cancelled task and a damaged file are named, submitted again, and change no number', async () => {
    const { json, file, kglab, query, run } = workspace();
    const { id, job } = await json('submit', file(study), '--tasks', '3', '--sbatch=--hold');
    expect(await kglab('collect', id)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('waiting or running: tasks 0, 1, 2'),
    });
    expect(await json('submit', id)).toMatchObject({ job: null });
    execFileSync('scancel', [`${job}_1`]);
    spawnSync('scontrol', ['release', job]);
    await drained(job);
    const damaged = join(query('SELECT directory FROM submissions')[0].directory, 'task-2.results');
    writeFileSync(damaged, readFileSync(damaged).fill(7, 100, 110).subarray(0, -5));

    for (let repeat = 0; repeat < 2; repeat++) {
      const { status, stdout, stderr } = await kglab('collect', id, '--json');
      expect(status).toBe(1);
      expect(JSON.parse(stdout)).toMatchObject({
        status: 'submitted',
        openTasks: [1, 2].map((task) => ({ task, state: 'missing' })),
      });
      expect(stderr).toMatch(/missing.*: tasks 1, 2\.\nSubmit what is left/);
    }
    await drained((await json('submit', id, '--tasks', '2')).job);
    const collected = await json('collect', id);
    expect(await json('collect', id)).toEqual(collected);
    expect(numbersOf(collected)).toEqual(numbersOf(await run(study, '--fresh')));
  });

  const describeJob = (job) => String(execFileSync('scontrol', ['show', 'job', job]));
  const SOON = { KGLAB_CHECKPOINT_SECONDS: '0.05' };
  const long = (changes) =>
    studyWith({
      domain: { bounds: [[0, '2*pi']], boundary: 'periodic', n: 1024 },
      time: { end: 50, steps: 300_000 },
      output: { frames: 10 },
      ...changes,
    });

  test('a requeued task keeps its finished runs, and goes on from its checkpoint', async () => {
    const [local, { start, file, json, query, statesOf }] = [workspace(), workspace()];
    const three = long({ sweep: { 'equation.mass': [0, 1, 2] } });
    const submitted = await start(['submit', file(three), '--tasks', '1', '--json'], { env: SOON }).ended;
    const { id, job } = JSON.parse(submitted.stdout);
    const [{ directory }] = query('SELECT directory FROM submissions');
    await expect.poll(() => interruptedRun(directory, 0)?.place ?? 0, PATIENT).toBeGreaterThan(0);
    execFileSync('scontrol', ['requeuehold', job]);
    await expect.poll(() => describeJob(job), PATIENT).toContain('JobState=PENDING');
    const results = join(directory, 'task-0.results');
    const kept = readFileSync(results).subarray(0, interruptedRun(directory, 0).resultBytes);

    // Slurm normally delays a restart, since a node may refuse a job that it has only just killed. This is the pause.
    const here = await local.run(three);
    execFileSync('scontrol', ['release', job]);
    spawnSync('scontrol', ['update', `JobId=${job}`, 'StartTime=now']);
    await drained(job);
    expect(describeJob(job)).toContain('Restarts=1');
    // A run that was computed again would differ in its time of finishing, or repeat its frames.
    expect(readFileSync(results).subarray(0, kept.length).equals(kept)).toBe(true);
    expect(recordedRuns(results).map(({ records }) => [...records].flatMap(({ entries }) => entries).length)).toEqual([
      21, 21, 21,
    ]);
    expect(numbersOf(await json('collect', id))).toEqual(numbersOf(here));
    expect(statesOf(id)).toEqual(local.statesOf(here.id));
  });

  test('options win over SBATCH_ variables, which still serve as defaults', async () => {
    const { start, file } = workspace();
    const env = {
      ...{ SBATCH_PARTITION: 'nowhere', SBATCH_TIMELIMIT: '99', SBATCH_MEM_PER_CPU: '9999', SBATCH_ARRAY_INX: '5-9' },
      ...{ SBATCH_WAIT: '1', SBATCH_JOB_NAME: 'other', SBATCH_ACCOUNT: 'physics' },
    };
    const flags = ['--partition', 'main', '--time', '5', '--mem', '1M', '--tasks', '2', '--sbatch=--hold', '--json'];
    const { id, job } = JSON.parse((await start(['submit', file(study), ...flags], { env }).ended).stdout);
    const expected = ['Partition=main', 'TimeLimit=00:05:00', 'MinMemoryNode=1M', 'ArrayTaskId=0-1', 'Account=physics'];
    expect(describeJob(job).split(/\s+/)).toEqual(expect.arrayContaining([...expected, `JobName=kglab-${id}`]));
    execFileSync('scancel', [job]);
  });

  test.each(['cancel', 'delete'])('%s cancels the job, and a command that waits for it says so', async (command) => {
    const { start, file, query } = workspace();
    const waiting = start(['submit', file(study), '--sbatch=--hold', '--wait']);
    const submitted = () => query('SELECT id, job FROM submissions JOIN studies ON studies.seq = study');
    await expect.poll(submitted, PATIENT).toHaveLength(1);
    const [{ id, job }] = submitted();
    const env = { SCANCEL_STATE: 'RUNNING', SCANCEL_PARTITION: 'other' };
    expect(await start([command, id], { env }).ended).toMatchObject({ status: 0, stderr: '' });
    expect(describeJob(job)).toContain('JobState=CANCELLED');
    expect(await waiting.ended).toMatchObject({ status: 130, stderr: expect.stringContaining('from elsewhere') });
  });

  test.each(['cancel', 'remove'])("the window's %s cancels the job, and the study can be sent again", async (call) => {
    const { lab, json, file } = workspace();
    const service = lab();
    followCancellations(service);
    const { id, job } = await json('submit', file(study), '--sbatch=--hold');
    await service.api[call](id);
    await expect.poll(() => describeJob(job), PATIENT).toContain('JobState=CANCELLED');
    if (call === 'remove') await service.api.restore(id);
    expect(await json('submit', id, '--wait', '--tasks', '1')).toMatchObject({ status: 'done' });
  });

  test("the array stays within the cluster's limit", async () => {
    const { kglab, file } = workspace();
    const limit = Number(/MaxArraySize\s*= (\d+)/.exec(execFileSync('scontrol', ['show', 'config']))[1]);
    const large = studyWith({ sweep: { 'equation.mass': { from: 0, to: limit + 10 } } });
    expect((await kglab('submit', file(large), '--dry-run', '--tasks', '100000')).stdout).toContain(
      `--array=0-${limit - 1}\n`,
    );
  });

  test('a job that Slurm refuses leaves nothing behind', async () => {
    const { kglab, file, json } = workspace();
    expect(await kglab('submit', file(study), '--partition', 'nowhere')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/refused.*partition/s),
    });
    await expect.poll(() => json('list'), PATIENT).toEqual([]);
  });
});
