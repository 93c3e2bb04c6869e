import { spawnSync } from 'node:child_process';
import { appendFileSync, chmodSync, cpSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SEEDED } from '../../support/arbitraries';
import { livingProcesses, solversOf, start as startProgram } from '../../support/hosts';
import { draftOf, numbersOf, PATIENT, workspace } from '../../support/kglab';
import { studyWith } from '../../support/solve';
import { requireTool } from '../../support/tools';

const circle = (n) => ({ bounds: [[0, '2*pi']], boundary: 'periodic', n });
const sweep = (count, changes) =>
  studyWith({
    initial: { u: { random: { decay: 2 } } },
    time: { end: 1, steps: [200, 400] },
    sweep: { 'initial.u.random.seed': { from: 1, to: count } },
    ...changes,
  });
const endless = studyWith({ time: { end: 1e6, steps: 1e9 }, output: { frames: 2 } });
const countOf = (query, status) => query('SELECT count(*) AS count FROM runs WHERE status = ?', status)[0]?.count ?? 0;

describe.skipIf(process.platform === 'win32')('nothing is lost', () => {
  test('when the whole program is killed 20 times over', { timeout: 300_000 }, async () => {
    const study = sweep(400, { domain: circle(64) });
    const [whole, { start, file, query, json, statesOf }] = [workspace(), workspace()];
    const finished = () => query("SELECT id, result FROM runs WHERE status = 'done'");
    let [kept, id] = [[], undefined];
    for (const pause of fc.sample(fc.nat(15), { ...SEEDED, numRuns: 20 })) {
      const { signalGroup, ended } = start(id ? ['resume', id] : ['run', file(study)]);
      await expect.poll(() => countOf(query, 'done'), { ...PATIENT, interval: 5 }).toBeGreaterThan(kept.length);
      await sleep(pause);
      signalGroup('SIGKILL');
      expect((await ended).status).toBeNull();
      expect(query('PRAGMA integrity_check')).toEqual([{ integrity_check: 'ok' }]);
      expect(finished()).toEqual(expect.arrayContaining(kept));
      [kept, id] = [finished(), query('SELECT id FROM studies')[0].id];
    }
    expect(await json('list')).toMatchObject([{ status: 'interrupted' }]);
    const [resumed, unbroken] = [await json('resume', id), await whole.run(study)];
    expect(numbersOf(resumed)).toEqual(numbersOf(unbroken));
    expect(statesOf(id)).toEqual(whole.statesOf(unbroken.id));
  });

  test.each(['gh06', 'c_lie4'])(
    'when it is killed in a long run of %s, which goes on from its checkpoint',
    async (method) => {
      const study = studyWith({
        equation: { f: 'sin(u + t)' },
        domain: circle(1024),
        methods: [method],
        time: { end: 50, steps: 400_000 },
        output: { frames: 40 },
      });
      const [whole, { start, file, query, json, statesOf }] = [workspace(), workspace()];
      const { signalGroup, ended } = start(['run', file(study)], { env: { KGLAB_CHECKPOINT_SECONDS: '0.05' } });
      const checkpoint = () => query("SELECT seq, checkpoint ->> '$.bookmark.steps[0]' AS step FROM results")[0];
      await expect.poll(() => checkpoint()?.step ?? 0, PATIENT).toBeGreaterThan(30_000);
      signalGroup('SIGKILL');
      await ended;
      // A mark in the checkpoint's account of time, which a run that started afresh would lose.
      query("UPDATE results SET checkpoint = json_set(checkpoint, '$.bookmark.seconds', 1e6) RETURNING seq");

      const [{ id }] = await json('list');
      const [resumed, unbroken] = await Promise.all([json('resume', id), whole.run(study)]);
      expect(resumed.runs[0].seconds).toBeGreaterThan(1e6);
      expect(numbersOf(resumed)).toEqual(numbersOf(unbroken));
      expect(statesOf(id)).toEqual(whole.statesOf(unbroken.id));
    },
  );

  test('when a solver process dies: its run is retried once, then fails, and the rest go on', async () => {
    const { start, file, query } = workspace();
    const study = { ...endless, methods: ['c_lie', { method: 'lie', steps: 10 }], reference: 'none' };
    const { child, ended } = start(['run', file(study), '--jobs', '1', '--json']);
    for (const crashes of [0, 1]) {
      await expect
        .poll(() => query("SELECT crashes FROM runs WHERE status = 'running'"), PATIENT)
        .toEqual([{ crashes }]);
      await expect.poll(() => solversOf(child.pid), PATIENT).toHaveLength(1);
      process.kill(solversOf(child.pid)[0].pid, 'SIGKILL');
    }
    const { status, stdout } = await ended;
    expect(status).toBe(1);
    expect(JSON.parse(stdout).runs).toMatchObject([
      { status: 'failed', message: 'The solver process was killed by SIGKILL.' },
      { status: 'done' },
    ]);
  });

  test.each([
    ['the parent is killed', ({ child }) => child.kill('SIGKILL'), null],
    ['Ctrl-C is pressed', ({ signalGroup }) => signalGroup('SIGINT'), 130],
  ])('when %s, and no solver process stays behind', async (_, stop, status) => {
    const { start, file, query, json } = workspace();
    const started = start(['run', file({ ...endless, methods: ['c_lie', 'lie'] }), '--jobs', '2']);
    await expect.poll(() => countOf(query, 'running'), PATIENT).toBe(2);
    await expect.poll(() => solversOf(started.child.pid), PATIENT).toHaveLength(2);
    await sleep(500);
    stop(started);
    expect((await started.ended).status).toBe(status);
    await expect.poll(() => livingProcesses().filter(({ group }) => group === started.child.pid), PATIENT).toEqual([]);
    const [{ id }] = await json('list');
    expect(await json('show', id)).toMatchObject({
      status: 'interrupted',
      runs: [{ status: 'queued' }, { status: 'queued' }],
    });
  });

  test('when the terminal hangs up on a command that does not write to it, as under nohup', async () => {
    const { start, file, query } = workspace();
    const { signalGroup, ended } = start(['run', file(sweep(100)), '--json', '--jobs', '1']);
    await expect.poll(() => countOf(query, 'done'), PATIENT).toBeGreaterThan(0);
    signalGroup('SIGHUP');
    expect((await ended).status).toBe(0);
    expect(query('SELECT * FROM runs WHERE crashes > 0')).toEqual([]);
  });

  test('when the app and two commands share a database, and no run is computed twice', async () => {
    const { lab, run, json, query } = workspace();
    const study = sweep(150, { domain: circle(256) });
    const { api, scheduler } = lab();
    const id = await api.start(draftOf(study), {});
    const [helped, twin] = await Promise.all([json('resume', id), run(study), scheduler.ended(id)]);
    expect(numbersOf(twin)).toEqual(numbersOf(helped));
    expect(await api.study(id)).toEqual(helped);
    // Each computation begins by taking the next number for its result.
    const [{ seq: computed }] = query("SELECT seq FROM sqlite_sequence WHERE name = 'results'");
    expect(computed).toBe(helped.runs.length + helped.references.length);
  });

  test('when several commands create the database at once', async () => {
    const { run, json } = workspace();
    await Promise.all([1, 2, 3, 4].map((steps) => run(studyWith({ time: { end: 1, steps } }))));
    expect(await json('list')).toHaveLength(4);
  });

  /** A small disk of its own, which lasts as long as the namespace of the process that holds it. */
  async function smallDisk(context, { folder, start }, size) {
    const disk = join(folder, 'disk');
    mkdirSync(disk);
    const mount = `mount -t tmpfs -o size=${size} tmpfs "$0"`;
    requireTool(
      context,
      'a private tmpfs (unshare)',
      spawnSync('unshare', ['-rm', 'sh', '-c', mount, disk]).status === 0,
    );
    const holder = startProgram('unshare', ['-rm', 'sh', '-c', `${mount} && echo mounted && exec sleep 600`, disk]);
    context.onTestFinished(() => holder.child.kill());
    await holder.printed(/mounted/);
    const prefix = ['nsenter', '-t', String(holder.child.pid), '-U', '-m', '--preserve-credentials'];
    const seen = `/proc/${holder.child.pid}/root${disk}`;
    const kglab = (...args) => start([...args, '--db', join(disk, 'lab.sqlite')], { prefix }).ended;
    return {
      kglab,
      json: async (...args) => JSON.parse((await kglab(...args, '--json')).stdout),
      fill: () => expect(() => appendFileSync(join(seen, 'filler'), Buffer.alloc(4e7))).toThrow('ENOSPC'),
      copyOut: () => cpSync(seen, folder, { recursive: true }),
    };
  }

  test('when the disk fills', async (context) => {
    const space = workspace();
    const { file, query, json, run } = space;
    const disk = await smallDisk(context, space, '6m');
    const study = sweep(60, { domain: circle(4096), time: { end: 1, steps: 10 } });
    const { status, stderr } = await disk.kglab('run', file(study));
    expect(status).toBe(1);
    expect(stderr).toMatch(/^The disk that holds .* is full\..*\nGo on with: kglab resume s-\w+\n$/);
    disk.copyOut();
    expect(query('PRAGMA integrity_check')).toEqual([{ integrity_check: 'ok' }]);
    const [{ id, finishedCount }] = await json('list');
    expect(finishedCount).toBeGreaterThan(0);
    expect(numbersOf(await json('resume', id))).toEqual(numbersOf(await run(study, '--fresh')));
  });

  test.for([
    ['large runs', '6m', sweep(60, { domain: circle(4096), time: { end: 1, steps: 10 } })],
    [
      'one long run',
      '12m',
      studyWith({ domain: circle(16384), time: { end: 0.01, steps: 200 }, output: { frames: 200 } }),
    ],
    ['many small runs', '12m', sweep(2000, { domain: circle(64), time: { end: 1, steps: 10 } })],
  ])(
    'when the disk is filled to its last byte by %s, and deleting the study frees it',
    async ([, size, study], context) => {
      const space = workspace();
      const disk = await smallDisk(context, space, size);
      const kept = await disk.json('run', space.file(studyWith()));
      expect((await disk.kglab('run', space.file(study))).stderr).toContain('is full');
      disk.fill();
      const listed = await disk.json('list');
      expect(listed).toMatchObject([{ status: 'interrupted' }, { status: 'done' }]);
      disk.fill();
      expect(await disk.kglab('delete', listed[0].id)).toMatchObject({ status: 0, stderr: '' });
      expect(await disk.json('show', kept.id)).toEqual(kept);
      expect((await disk.json('doctor')).database).toMatchObject({ problem: null, studies: 1 });
      expect(await disk.json('run', space.file(sweep(5)))).toMatchObject({ status: 'done' });
    },
  );

  test.each([
    ['delete', 'was deleted from elsewhere'],
    ['cancel', 'was stopped from elsewhere'],
  ])('when another command does %s to a running study, whose runner says so', async (command, message) => {
    const { start, file, query, json } = workspace();
    const { ended } = start(['run', file(endless)]);
    await expect.poll(() => countOf(query, 'running'), PATIENT).toBe(1);
    await json(command, query('SELECT id FROM studies')[0].id);
    expect(await ended).toMatchObject({ status: 130, stderr: expect.stringContaining(message) });
  });

  test('when the folder is read-only', async () => {
    const { folder, start, file, run, json } = workspace();
    const [earlier, path] = [await run(studyWith()), file(sweep(2))];
    chmodSync(folder, 0o555);
    // Root may write anywhere, unless it gives that right up.
    const prefix =
      process.getuid() === 0 ? ['setpriv', '--bounding-set=-dac_override', '--inh-caps=-dac_override'] : [];
    const refused = await start(['run', path], { prefix }).ended;
    chmodSync(folder, 0o755);
    expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining('read-only') });
    expect(await json('show', earlier.id)).toEqual(earlier);
  });

  test('when memory holds one large run, since only one starts', async () => {
    const { start, file, query } = workspace();
    start(['run', file({ ...endless, methods: ['c_lie', 'lie'] }), '--jobs', '2'], { env: { KGLAB_MEMORY_MB: '200' } });
    await expect.poll(() => countOf(query, 'running'), PATIENT).toBeGreaterThan(0);
    await sleep(500);
    expect([countOf(query, 'running'), countOf(query, 'queued')]).toEqual([1, 1]);
  });
});
