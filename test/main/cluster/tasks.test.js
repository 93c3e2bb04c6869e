// Real tasks, started by the test in place of Slurm, whose programs are scripts here that record how they were called.
import { existsSync, mkdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { recordedRuns } from '../../../src-main/cluster/records';
import { start } from '../../support/hosts';
import { CLI, numbersOf, PATIENT, workspace } from '../../support/kglab';
import { studyWith } from '../../support/solve';

const TASK = join(CLI, '../cluster-task.cjs');

function scriptedCluster(scripts = {}) {
  const space = workspace();
  const [PATH, log] = [join(space.folder, 'path'), join(space.folder, 'calls')];
  mkdirSync(PATH);
  const read = 'while read -r line; do :; done';
  for (const [name, body] of Object.entries({ sbatch: 'echo 41', squeue: '', scancel: '', ...scripts })) {
    const lines = ['#!/bin/sh', `echo "${name} $*" >> '${log}'`, name === 'sbatch' ? read : '', body];
    writeFileSync(join(PATH, name), lines.join('\n'), { mode: 0o755 });
  }
  const kglab = (...args) => space.start(args, { env: { PATH, KGLAB_CHECKPOINT_SECONDS: '0.05' } }).ended;
  const json = async (...args) => JSON.parse((await kglab(...args, '--json')).stdout);
  const directory = () => space.query('SELECT directory FROM submissions').at(-1).directory;
  function startTask(...nodeOptions) {
    const task = start(process.execPath, [...nodeOptions, TASK, directory(), '0']);
    onTestFinished(() => task.child.kill('SIGKILL'));
    return task;
  }
  /** Kills a task once it has written a checkpoint of its own. */
  async function stopAtCheckpoint() {
    const written = () => statSync(join(directory(), 'task-0.checkpoint'), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    const before = written();
    const { child, ended } = startTask();
    await expect.poll(written, { ...PATIENT, interval: 5 }).toBeGreaterThan(before);
    await sleep(100);
    child.kill('SIGKILL');
    expect((await ended).signal).toBe('SIGKILL');
  }
  return { ...space, kglab, json, directory, startTask, stopAtCheckpoint, calls: () => readFileSync(log, 'utf8') };
}

const long = studyWith({
  domain: { bounds: [[0, '2*pi']], boundary: 'periodic', n: 1024 },
  methods: ['c_lie4'],
  time: { end: 50, steps: 200_000 },
  output: { frames: 40 },
});

describe.skipIf(process.platform === 'win32')('a task', () => {
  test('that starts again keeps its finished runs, and redoes a damaged and a torn one, without SQLite', async () => {
    const { json, file, directory, startTask, run } = scriptedCluster();
    const study = studyWith({ sweep: { 'equation.mass': [0, 1, 2, 3] } });
    const { id } = await json('submit', file(study), '--tasks', '1');
    expect((await startTask('--no-addons').ended).status).toBe(0);
    const path = join(directory(), 'task-0.results');
    const kept = readFileSync(path).fill(7, 30, 40).subarray(0, recordedRuns(path)[2].end);
    writeFileSync(path, kept, { flag: 'r+' });
    truncateSync(path, kept.length + 50);

    await startTask().ended;
    expect(readFileSync(path).subarray(0, kept.length).equals(kept)).toBe(true);
    expect(recordedRuns(path).map(({ place }) => place)).toEqual([0, 1, 2, 0, 3]);
    expect(numbersOf(await json('collect', id))).toEqual(numbersOf(await run(study, '--fresh')));
  });

  test.each(['submit', 'resume'])('leaves a checkpoint, from which it and then %s go on', async (command) => {
    const { json, file, query, startTask, stopAtCheckpoint, statesOf } = scriptedCluster();
    const { id } = await json('submit', file(long));
    await stopAtCheckpoint();
    await stopAtCheckpoint();
    expect((await json('collect', id)).openTasks).toMatchObject([{ state: 'missing', advanced: true }]);
    // A mark in the checkpoint's account of time, which a run that started afresh would lose.
    query("UPDATE results SET checkpoint = json_set(checkpoint, '$.bookmark.seconds', 1e6) RETURNING seq");

    await json('submit', id);
    await stopAtCheckpoint();
    if (command === 'submit') await startTask().ended;
    const whole = workspace();
    const [ended, unbroken] = await Promise.all([
      json(command === 'submit' ? 'collect' : command, id),
      whole.run(long),
    ]);
    expect(ended.runs[0].seconds).toBeGreaterThan(1e6);
    expect(numbersOf(ended)).toEqual(numbersOf(unbroken));
    expect(statesOf(id)).toEqual(whole.statesOf(unbroken.id));
  });

  test('does not trust a checkpoint whose frames are gone', async () => {
    const { json, file, directory, startTask, stopAtCheckpoint, statesOf } = scriptedCluster();
    const { id } = await json('submit', file(long));
    await stopAtCheckpoint();
    truncateSync(join(directory(), 'task-0.results'), 0);
    const whole = workspace();
    const [unbroken] = await Promise.all([whole.run(long), startTask().ended]);
    await json('collect', id);
    expect(statesOf(id)).toEqual(whole.statesOf(unbroken.id));
  });
});

describe.skipIf(process.platform === 'win32')('a job', () => {
  test('on a named cluster is looked for and cancelled there', async () => {
    const scripts = { sbatch: 'echo "41;hpc1"', squeue: 'echo "CLUSTER: hpc1"; echo 0' };
    const { json, file, calls, directory } = scriptedCluster(scripts);
    const submitted = await json('submit', file(studyWith({ sweep: { 'equation.mass': [0, 1] } })));
    expect(submitted).toMatchObject({ job: '41', cluster: 'hpc1' });
    const { openTasks } = await json('collect', submitted.id);
    expect(openTasks.map(({ state }) => state)).toEqual(['waiting or running', 'missing']);
    const folder = directory();
    await json('delete', submitted.id);
    expect(calls()).toMatch(/^squeue --clusters=hpc1 .*--jobs=41$/m);
    expect(calls()).toMatch(/^scancel --clusters=hpc1 41$/m);
    expect(existsSync(folder)).toBe(false);
  });

  test('whose number now belongs to another is left alone', async () => {
    const { json, file, calls } = scriptedCluster({ squeue: 'echo /scratch/thesis' });
    await json('cancel', (await json('submit', file(studyWith()))).id);
    expect(calls()).not.toContain('scancel');
  });

  test('that cannot be cancelled is named, with the command to do it', async () => {
    const { json, file, kglab } = scriptedCluster({ scancel: 'echo "Unable to contact slurm controller" >&2; exit 1' });
    const { id } = await json('submit', file(studyWith()));
    const stderr = expect.stringMatching(/Unable to contact.*run: scancel 41/);
    expect(await kglab('cancel', id)).toMatchObject({ status: 1, stderr });
    expect(await kglab('delete', id)).toMatchObject({ status: 0, stderr });
  });

  test.each(['QOSMaxSubmitJobPerUserLimit', 'AssocMaxSubmitJobLimit', 'Resource temporarily unavailable'])(
    'that is refused with %s brings the advice to use --tasks',
    async (reason) => {
      const { file, kglab } = scriptedCluster({ sbatch: `echo "sbatch: error: ${reason}" >&2; exit 1` });
      expect((await kglab('submit', file(studyWith()))).stderr).toMatch(new RegExp(`${reason}\n.*--tasks`));
    },
  );

  test('cannot be given an option that kglab controls, even abbreviated', async () => {
    const { file, kglab } = scriptedCluster();
    expect((await kglab('submit', file(studyWith()), '--sbatch=--arr=0-5')).status).toBe(2);
  });
});
