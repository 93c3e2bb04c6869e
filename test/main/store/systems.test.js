// Network file systems and an old C library, simulated beneath the real Node and SQLite.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync, utimesSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Sqlite from 'better-sqlite3';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { numbersOf, PATIENT, workspace } from '../../support/kglab';
import { studyWith } from '../../support/solve';
import { requireTool } from '../../support/tools';

const endless = studyWith({ time: { end: 1e6, steps: 1e9 }, output: { frames: 2 } });

describe.runIf(process.platform === 'linux')('on another system', () => {
  const folder = mkdtempSync(join(tmpdir(), 'kglab-systems-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const LD_PRELOAD = join(folder, 'faulty-disk.so');
  spawnSync('gcc', ['-shared', '-fPIC', '-o', LD_PRELOAD, fileURLToPath(new URL('faulty-disk.c', import.meta.url))]);
  const onHost = (name) => ['unshare', '-ru', 'sh', '-c', 'hostname "$0" && exec "$@"', name];
  const canRename = spawnSync('unshare', [...onHost('test').slice(1), 'true']).status === 0;
  beforeEach((context) => requireTool(context, 'gcc or unshare', existsSync(LD_PRELOAD) && canRename));

  const NFS = { LD_PRELOAD, FAKE_FS_TYPE: '0x6969' };
  const LUSTRE = { LD_PRELOAD, FAKE_FS_TYPE: '0x0bd00bd0' };

  test('one host after another uses a database on NFS, and doctor names it', async () => {
    const { start, file, run, folder } = workspace();
    const first = await start(['run', file(studyWith()), '--json'], { env: NFS, prefix: onHost('login1') }).ended;
    expect(numbersOf(JSON.parse(first.stdout))).toEqual(numbersOf(await workspace().run(studyWith())));
    const second = await start(['doctor', '--json'], { env: NFS, prefix: onHost('login2') }).ended;
    expect(JSON.parse(second.stdout).database).toMatchObject({ network: 'NFS', studies: 1, problem: null });
    expect((await run(studyWith())).runs).toMatchObject([{ reused: true }]);
    expect(readdirSync(folder).filter((name) => name.startsWith('lab'))).toEqual(['lab.sqlite', 'lab.sqlite-reserve']);
  });

  test.each([
    ['NFS without a lock server', NFS, 'ENOLCK', '(NFS)'],
    ['Lustre without flock', LUSTRE, 'ENOSYS', '(Lustre)'],
    ['an unknown file system', { LD_PRELOAD }, 'ENOLCK', 'file system that'],
    ['an unknown file system', { LD_PRELOAD }, 'ENOSYS', 'file system that'],
  ])('%s is named as lacking locks, case %#', { timeout: 60_000 }, async (_, system, code, name) => {
    const { start, run, json } = workspace();
    const saved = await run(studyWith());
    const env = { ...system, FAKE_LOCK_ERRNO: constants.errno[code] };
    const { status, stderr } = await start(['list'], { env }).ended;
    expect(status).toBe(1);
    expect(stderr).toMatch(/^File locks do not work.*--db/);
    expect(stderr).toContain(name);
    expect(await json('show', saved.id)).toEqual(saved);
  });

  async function busyOn(host, env) {
    const space = workspace();
    const holder = space.start(['run', space.file(endless)], { env, prefix: onHost(host) });
    await expect.poll(() => space.query("SELECT 1 FROM runs WHERE status = 'running'"), PATIENT).toHaveLength(1);
    const listOn = (name, env) => space.start(['list', '--json'], { env, prefix: onHost(name) }).ended;
    return { ...space, holder, listOn };
  }

  test.each([
    ['another client', NFS],
    ['the file server, to which the disk is local', {}],
  ])('a second host is refused while %s is at work', async (_, env) => {
    const { holder, listOn } = await busyOn('login1', env);
    expect(await listOn('node7', NFS)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`KG Lab on login1 (process ${holder.child.pid}) is using`),
    });
    expect(JSON.parse((await listOn('login1', env)).stdout)).toMatchObject([{ status: 'running' }]);
    holder.signalGroup('SIGINT');
    await holder.ended;
    expect(JSON.parse((await listOn('node7', NFS)).stdout)).toMatchObject([{ status: 'interrupted' }]);
  });

  test('containers that share a local disk are one host', async () => {
    const { listOn } = await busyOn('first', {});
    expect(JSON.parse((await listOn('second', {})).stdout)).toMatchObject([{ status: 'running' }]);
  });

  test('a host that has long been silent gives way, and ends if it wakes', async () => {
    const { holder, listOn, database } = await busyOn('login1', NFS);
    holder.signalGroup('SIGSTOP');
    const earlier = new Date(Date.now() - 200_000);
    for (const name of readdirSync(`${database}-hosts`)) utimesSync(join(`${database}-hosts`, name), earlier, earlier);
    expect((await listOn('login2', NFS)).status).toBe(0);
    holder.signalGroup('SIGCONT');
    expect((await holder.ended).stderr).toContain('Another host took over');
  });

  test('with an old glibc, commands give the remedy and doctor still tests the numerics', async () => {
    const { start } = workspace();
    const env = { LD_PRELOAD, FAKE_DLOPEN_ERROR: "/lib64/libc.so.6: version `GLIBC_2.33' not found" };
    const { status, stderr } = await start(['list'], { env }).ended;
    expect(status).toBe(1);
    const [, place] = /glibc 2\.34.*\n {2}cd '(.*?)' && .*npm run build-release/.exec(stderr);
    expect(existsSync(join(place, 'binding.gyp'))).toBe(true);
    const { database, selfTest, healthy } = JSON.parse((await start(['doctor', '--json'], { env }).ended).stdout);
    expect([database.problem, healthy]).toEqual([stderr.trim(), false]);
    expect(selfTest.every(({ passed }) => passed)).toBe(true);
  });
});

test('a command says that it is waiting for another program', async () => {
  const { run, start, database } = workspace();
  await run(studyWith());
  const other = new Sqlite(database);
  other.exec('PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE');
  const { output, ended } = start(['list']);
  await expect.poll(() => output.stderr, PATIENT).toContain('Waiting for another program');
  other.close();
  expect((await ended).status).toBe(0);
});
