// The same settings as in a solver process, so that the kernel reported is the one in use.
import '../../lab/optimise';
import { existsSync } from 'node:fs';
import { cpus, release, totalmem } from 'node:os';
import { delimiter, join } from 'node:path';
import { hasFusedMultiplyAdd, vectorBits } from '../../../src-solver/backends/simd/kernel';
import { SOLVER_VERSION } from '../../../src-solver/run/simulation';
import { coreLimit, memoryBudget, memoryLimit } from '../../lab/resources';
import { type Check, selfTest } from '../../lab/self-test';
import { type DatabaseHealth, examineDatabase, sqliteVersion } from '../../store/health';
import { defaultDatabase } from '../../store/location';
import { MIGRATIONS } from '../../store/migrations';
import { VERSION } from '../../version';
import { EXIT } from '../exit';
import { pool } from '../head-start';
import { answer, type CommonOptions } from '../session';

interface Examination {
  versions: Record<'kglab' | 'node' | 'v8', string> &
    Record<'solver' | 'format', number> &
    Record<'electron' | 'sqlite' | 'glibc', string | null>;
  system: string;
  processor: string;
  kernel: 'fused' | 'plain';
  vectorBits: number;
  cores: { usable: number; machine: number };
  memory: { budget: number; usable: number; machine: number };
  sbatch: string | null;
  /** The names alone, of those that are set. */
  variables: string[];
  database: DatabaseHealth;
  selfTest: Check[];
  healthy: boolean;
}

function glibcVersion(): string | null {
  if (process.platform !== 'linux' || !process.report) return null;
  // The report would look up the name of every socket.
  Object.assign(process.report, { excludeNetwork: true });
  return (
    (process.report.getReport() as { header?: { glibcVersionRuntime?: string } }).header?.glibcVersionRuntime ?? null
  );
}

async function examine(databasePath: string): Promise<Examination> {
  const { node, v8, electron = null } = process.versions;
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const database = examineDatabase(databasePath);
  const checks = await selfTest(pool);
  return {
    versions: {
      ...{ kglab: VERSION, solver: SOLVER_VERSION, format: MIGRATIONS.length },
      ...{ node, v8, electron, sqlite: sqliteVersion(), glibc: glibcVersion() },
    },
    system: `${process.platform} ${release()} ${process.arch}`,
    processor: cpus()[0]?.model.trim() ?? 'unknown',
    kernel: hasFusedMultiplyAdd() ? 'fused' : 'plain',
    vectorBits: vectorBits(),
    cores: { usable: coreLimit(), machine: cpus().length },
    memory: { budget: Math.round(memoryBudget()), usable: memoryLimit(), machine: totalmem() },
    sbatch: folders.map((folder) => join(folder, 'sbatch')).find(existsSync) ?? null,
    variables: Object.keys(process.env).filter((name) => /^(KGLAB_|SBATCH_|SLURM_JOB_ID$)/.test(name)),
    database,
    selfTest: checks,
    healthy: database.problem === null && checks.every(({ passed }) => passed),
  };
}

const size = (bytes: number): string =>
  bytes < 1e9 ? `${(bytes / 1e6).toFixed(1)} MB` : `${(bytes / 1e9).toFixed(1)} GB`;
const listed = (...parts: (string | false | null)[]): string => parts.filter(Boolean).join(', ');

function describeDatabase({ exists, bytes, format, studies, problem }: DatabaseHealth): string {
  if (problem) return `FAILED: ${problem}`;
  return exists
    ? `sound: format ${format}, ${size(bytes ?? 0)}, ${studies} ${studies === 1 ? 'study' : 'studies'}`
    : 'not yet created';
}

function* report(found: Examination): Generator<string> {
  const { versions, cores, memory, database } = found;
  const { node, v8, electron, sqlite, glibc } = versions;
  const rows = {
    'KG Lab': `${versions.kglab} (solver ${versions.solver}, database format ${versions.format})`,
    Runtime: listed(electron && `Electron ${electron}`, `Node ${node}`, `V8 ${v8}`, `SQLite ${sqlite ?? 'not loaded'}`),
    System: listed(found.system, glibc && `glibc ${glibc}`),
    Processor: found.processor,
    Kernel: `WebAssembly SIMD on up to ${found.vectorBits} bits, ${found.kernel === 'fused' ? 'with' : 'without'} fused multiply-add`,
    Cores: `${cores.usable} usable, of ${cores.machine}`,
    Memory: `${size(memory.usable)} usable, of ${size(memory.machine)}; runs may take ${size(memory.budget)}`,
    Slurm: found.sbatch ?? 'not found',
    Variables: found.variables.join(', ') || 'none set',
    Database: database.path,
    'Database disk': listed(
      database.network && `${database.network} (a network file system: use it from one host at a time)`,
      database.freeBytes === null ? 'unknown' : `${size(database.freeBytes)} free`,
    ),
    'Database health': describeDatabase(database),
  };
  for (const [label, text] of Object.entries(rows))
    yield* text.split('\n').map((line, index) => (index === 0 ? label : '').padEnd(12) + line);
  yield* ['', 'Self-test'];
  for (const { name, value, limit, passed, message } of found.selfTest) {
    const outcome = message ?? `${value?.toExponential(1)} (limit ${limit.toExponential(1)})`;
    yield `  ${(passed ? 'ok' : 'FAILED').padEnd(10)}${name} ${outcome}`;
  }
  yield* ['', found.healthy ? 'All is well.' : 'Something is wrong; see FAILED above.'];
}

/** Works without the database, since that may be what is wrong. */
export async function doctor(options: CommonOptions): Promise<number> {
  const found = await examine(options.db ?? defaultDatabase());
  await answer(options, found, () => report(found));
  return found.healthy ? EXIT.done : EXIT.failure;
}
