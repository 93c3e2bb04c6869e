// Kills KG Lab and its solver processes again and again. The seed fixes each kill's victim and its trigger; the very
// instant still depends on the machine. Linux only.
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../support/arbitraries';
import { livingProcesses } from '../support/hosts';
import { numbersOf, PATIENT, workspace } from '../support/kglab';
import { SUBJECTS } from './studies';

const KILLS = Number(process.env.KGLAB_SOAK_KILLS ?? 1000);
const SEED = Number(process.env.KGLAB_SOAK_SEED ?? SEEDED.seed);
const STUCK_MILLISECONDS = 120_000;

/** A kill comes after so many writes to the database and then a pause; with no writes, during the start. */
const anyKill = fc.record({
  victim: fc.constantFrom('parent', 'all', 'solver', 'solver'),
  writes: fc.nat(9),
  pause: fc.nat(30),
});

/** Nothing, if the process has ended meanwhile. */
function unlessGone(read) {
  try {
    return read();
  } catch {
    return [];
  }
}

const solversOf = (pid) =>
  unlessGone(() => readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean).map(Number));

const threadsOf = (pid) =>
  unlessGone(() => readdirSync(`/proc/${pid}/task`).map((id) => readFileSync(`/proc/${pid}/task/${id}/comm`, 'utf8')));

const hasHelperThread = (pid) => solversOf(pid).flatMap(threadsOf).includes('WorkerThread\n');

function kill(pid) {
  try {
    return process.kill(pid, 'SIGKILL');
  } catch {
    return false;
  }
}

/** Reads a copy, so that it is KG Lab that has to recover the log which a kill leaves. */
function inspect({ database, folder }) {
  const copy = join(folder, 'copy.sqlite');
  for (const suffix of ['', '-wal', '-journal']) {
    rmSync(copy + suffix, { force: true });
    if (existsSync(database + suffix)) copyFileSync(database + suffix, copy + suffix);
  }
  const connection = new Sqlite(copy);
  try {
    expect(connection.pragma('integrity_check', { simple: true })).toBe('ok');
    if (connection.pragma('user_version', { simple: true }) === 0) return { finished: [], checkpoints: 0 };
    const column = (sql) => connection.prepare(sql).pluck().all();
    return {
      id: column('SELECT id FROM studies')[0],
      // A run that was computed again would have another time of finishing.
      finished: column(`SELECT runs.id || provenance FROM runs JOIN results ON results.seq = result
                        WHERE runs.status IN ('done', 'diverged')`),
      checkpoints: column('SELECT seq FROM results WHERE checkpoint IS NOT NULL').length,
    };
  } finally {
    connection.close();
  }
}

/** Waits for a kill's moment. Gives false if the command ends first. */
async function awaitMoment({ database }, child, { victim, writes, pause }, threaded) {
  const isAlive = () => child.exitCode === null && child.signalCode === null;
  const written = () => statSync(`${database}-wal`, { throwIfNoEntry: false })?.mtimeMs;
  const isReady = () =>
    threaded && writes > 0 ? hasHelperThread(child.pid) : victim !== 'solver' || solversOf(child.pid).length > 0;
  let [last, since, seen] = [written(), Date.now(), 0];
  while (isAlive() && seen < Math.max(writes, 1)) {
    await sleep(4);
    const [now, counts] = [written(), isReady()];
    if (counts && (now !== last || writes === 0)) seen++;
    if (now !== last) [last, since] = [now, Date.now()];
    if (Date.now() - since > STUCK_MILLISECONDS) throw new Error('The command has stopped making progress.');
  }
  await sleep(writes === 0 ? 10 * pause : pause);
  return isAlive();
}

/** Takes a study to its end in an empty database, through as many of the kills as that needs. */
async function runThroughKills(space, command, kills, tally, threaded) {
  let before = { finished: [] };
  const groups = [];
  for (;;) {
    const { child, ended } = command(before.id);
    groups.push(child.pid);
    let lostSolver = false;
    while (tally.left > 0) {
      const next = kills.next().value;
      if (!(await awaitMoment(space, child, next, threaded))) break;
      const onThreads = hasHelperThread(child.pid);
      if (next.victim === 'solver') {
        const solvers = solversOf(child.pid);
        if (solvers.length === 0 || !kill(solvers[next.writes % solvers.length])) continue;
        lostSolver = true;
      } else {
        kill(next.victim === 'all' ? -child.pid : child.pid);
        if ((await ended).status !== null) break;
      }
      tally[next.victim]++;
      tally.onThreads += Number(onThreads);
      tally.left--;
    }
    const { status, stdout, stderr } = await ended;
    const after = inspect(space);
    expect(after.finished).toEqual(expect.arrayContaining(before.finished));
    before = after;
    if (status === 0) {
      await expect.poll(() => livingProcesses().filter(({ group }) => groups.includes(group)), PATIENT).toEqual([]);
      return JSON.parse(stdout);
    }
    // A run whose solver is killed twice fails, until the study is resumed.
    if (status !== null)
      expect([status, lostSolver, stdout + stderr]).toEqual([1, true, expect.stringContaining('SIGKILL')]);
    if (after.checkpoints > 0) tally.fromCheckpoint++;
  }
}

const digest = (states) => states.map((state) => createHash('sha256').update(JSON.stringify(state)).digest('hex'));
const withReferences = (result) => [numbersOf(result), numbersOf({ runs: result.references })];

test.for(SUBJECTS)('no run is lost and no bit changes: $name', async ({ name, share, study, threaded }) => {
  const space = workspace();
  const path = space.file(study);
  const env = { KGLAB_CHECKPOINT_SECONDS: '0.01', NODE_COMPILE_CACHE: join(space.folder, 'cache') };
  const command = (id) => space.start([...(id ? ['resume', id] : ['run', path]), '--jobs', '2', '--json'], { env });

  const unbroken = await space.run(path, '--jobs', '1');
  const states = digest(space.statesOf(unbroken.id));
  expect(states).not.toEqual([]);

  const tally = {
    left: Math.round(share * KILLS),
    parent: 0,
    all: 0,
    solver: 0,
    onThreads: 0,
    fromCheckpoint: 0,
    rounds: 0,
  };
  const seed = SEED + SUBJECTS.findIndex((subject) => subject.name === name);
  const kills = fc.sample(anyKill, { seed, numRuns: 10 * tally.left, unbiased: true }).values();
  for (; tally.left > 0; tally.rounds++) {
    for (const suffix of ['', '-wal', '-shm']) rmSync(space.database + suffix, { force: true });
    const result = await runThroughKills(space, command, kills, tally, threaded);
    expect(withReferences(result)).toEqual(withReferences(unbroken));
    expect(digest(space.statesOf(result.id))).toEqual(states);
  }
  if (threaded) expect(tally.onThreads).toBeGreaterThan(0);
  const { parent, all, solver, onThreads, fromCheckpoint, rounds } = tally;
  console.log(
    `${name}: ${parent} kills of the parent, ${solver} of a solver and ${all} of all, over ${rounds} whole studies; ` +
      `${onThreads} came while a run had two threads, and ${fromCheckpoint} restarts had a checkpoint to go on from.`,
  );
});
