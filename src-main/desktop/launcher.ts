// The entry of the `kglab` command. It runs on every start, and twice on an old Node, so it loads very little.
import { existsSync } from 'node:fs';
import nodeModule from 'node:module';
import { dirname, join } from 'node:path';
import { followRelay, relay } from './relay';

/** better-sqlite3 crashes on an older Node-API than this, which came with Node 22.14. */
const NODE_API_NEEDED = 10;

const load = nodeModule.createRequire(__filename);

function bundledNode(): string | null {
  try {
    const directory = dirname(load.resolve('node/package.json'));
    const executable = join(directory, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
    return existsSync(executable) ? executable : null;
  } catch {
    return null;
  }
}

/** Keeps compiled code between starts, for the solver processes too. Not in /tmp, where others could plant some. */
function cacheCompiledCode(): void {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  // On Windows the database is in kglab\Data, so the folder above that must not be the one that is safe to delete.
  const cache =
    (XDG_CACHE_HOME && join(XDG_CACHE_HOME, 'kglab')) ||
    (LOCALAPPDATA && join(LOCALAPPDATA, 'kglab', 'Cache')) ||
    (HOME && join(HOME, '.cache', 'kglab'));
  if (!cache) return;
  process.env.NODE_COMPILE_CACHE ??= cache;
  (nodeModule as { enableCompileCache?(): void }).enableCompileCache?.();
}

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

function launch(): void {
  followRelay();
  if (process.versions.electron || Number(process.versions.napi) >= NODE_API_NEEDED) {
    cacheCompiledCode();
    load('./cli.cjs');
    return;
  }

  const advice = 'Install Node 24, or install kglab again with its optional dependencies and their install scripts.';
  const node = bundledNode();
  if (!node) return fail(`KG Lab needs Node 22.14 or later, and this is ${process.versions.node}. ${advice}`);
  relay(node, [__filename, ...process.argv.slice(2)], process.env).status.then(
    (status) => (process.exitCode = status),
    (error: Error) => fail(`KG Lab's own Node did not start (${error.message}). ${advice}`),
  );
}

launch();
