import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Sqlite from 'better-sqlite3';
import { onTestFinished } from 'vitest';
import { openLab } from '../../src-main/lab/lab';

export const CLI = fileURLToPath(new URL('../../dist/cli.cjs', import.meta.url));
export const SOLVER = fileURLToPath(new URL('../../dist/solver.cjs', import.meta.url));

/** A folder with a database of its own, and ways to use it as a user would. It goes when the test ends. */
export function workspace(prefix = 'kglab-') {
  const folder = mkdtempSync(join(tmpdir(), prefix));
  const database = join(folder, 'lab.sqlite');
  const cleanups = [];
  onTestFinished(async () => {
    for (const cleanup of cleanups) await cleanup();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  });

  /** Starts the command line in a process group of its own. `prefix` is a command to run it under. */
  function start(args, { env = {}, prefix = [] } = {}) {
    const [program, ...rest] = [...prefix, process.execPath, CLI, ...args];
    const child = spawn(program, rest, {
      cwd: folder,
      detached: true,
      env: { ...process.env, KGLAB_DB: database, ...env },
    });
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'])
      child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
    const signalGroup = (signal) =>
      child.exitCode === null && child.signalCode === null && process.kill(-child.pid, signal);
    cleanups.push(() => signalGroup('SIGKILL'));
    const ended = new Promise((resolve) => child.on('close', (status) => resolve({ status, ...output })));
    return { child, ended, signalGroup, output };
  }

  async function json(...args) {
    const { status, stdout, stderr } = await start([...args, '--json']).ended;
    if (status !== 0) throw new Error(`kglab ${args.join(' ')} ended with ${status}: ${stderr}`);
    return JSON.parse(stdout);
  }

  let written = 0;
  function file(study) {
    const path = join(folder, `study-${written++}.json`);
    writeFileSync(path, JSON.stringify(study, null, 1));
    return path;
  }

  /** Rows straight from SQLite; none while the database is still being made. */
  function query(sql, ...values) {
    let connection;
    try {
      connection = new Sqlite(database, { fileMustExist: true });
      return connection.prepare(sql).all(...values);
    } catch (error) {
      if (/no such table|unable to open|is locked/.test(error.message)) return [];
      throw error;
    } finally {
      connection?.close();
    }
  }

  function lab(options = {}) {
    const opened = openLab({ solverPath: SOLVER, database, jobs: 2, ...options });
    cleanups.push(opened.close);
    async function run(study, runOptions = {}) {
      const id = await opened.api.start(draftOf(study), runOptions);
      await opened.scheduler.ended(id);
      return opened.api.study(id);
    }
    return { ...opened, run };
  }

  return {
    ...{ folder, database, start, json, file, query, lab },
    kglab: (...args) => start(args).ended,
    run: (study, ...flags) => json('run', typeof study === 'string' ? study : file(study), ...flags),
    /** Every saved frame of a study's runs, byte for byte. */
    statesOf: (id) =>
      query(
        `SELECT role, slot, part, hex(bytes) AS bytes FROM studies JOIN runs ON study = studies.seq JOIN chunks USING (result)
         WHERE studies.id = ? ORDER BY combination, role, method, steps, n, slot, part`,
        id,
      ),
  };
}

export const draftOf = (study) => ({ text: JSON.stringify(study), files: {} });

/** What must not depend on when, where or how a study was computed. */
export const numbersOf = ({ runs, orders, combinations }) => ({
  runs: runs.map((run) => ({ ...run, id: null, seconds: null, reused: null })),
  orders,
  combinations,
});

export const PATIENT = { timeout: 60_000, interval: 20 };
