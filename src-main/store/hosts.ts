import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';
import { StoreError } from './faults';
import { fileSystemOf } from './file-system';

const BEAT_SECONDS = 10;
/** A host that has been silent for this long is taken to be gone. */
const SILENCE_SECONDS = 180;
const OUSTED = '@ousted';

function quietly<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** By the file server's clock. NFS fetches the attributes anew only when a file is opened. */
function secondsOf(path: string): number | undefined {
  return quietly(() => {
    const file = fs.openSync(path, 'r');
    const { mtimeMs } = fs.fstatSync(file);
    fs.closeSync(file);
    return mtimeMs / 1000;
  });
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/**
 * Keeps a database to one host at a time. SQLite's processes share its log through memory, so two hosts would corrupt
 * it, and on some network file systems neither would see the other's locks. Each process therefore keeps a file fresh
 * whose name tells its host. Where no file can be made, as in a read-only folder, the others' are still heeded.
 */
export class HostMark {
  private readonly folder: string;
  private readonly isLocal: boolean;
  private readonly serial = randomUUID().slice(0, 8);
  private readonly timer: NodeJS.Timeout;
  private path = '';
  private lastBeat = 0;

  constructor(private readonly database: string) {
    this.folder = `${database}-hosts`;
    this.isLocal = fileSystemOf(dirname(database)).isLocal;
    this.timer = setInterval(() => this.keepFresh(), 1000).unref();
    // Ours comes first, so that of two hosts that start together at least one sees the other.
    this.beat();
    try {
      for (const name of quietly(() => fs.readdirSync(this.folder)) ?? []) this.heed(name);
    } catch (error) {
      this.end();
      throw error;
    }
  }

  private beat(): void {
    this.lastBeat = Date.now();
    // A laptop's name may change with its network.
    const name = [encodeURIComponent(hostname()), process.pid, this.isLocal ? 'local' : 'shared', this.serial];
    const path = join(this.folder, name.join('@'));
    if (this.path && path !== this.path) quietly(() => fs.rmSync(this.path));
    this.path = path;
    // A process that is leaving may remove the empty folder between the two calls.
    for (let tries = 0; tries < 3; tries++) {
      quietly(() => fs.mkdirSync(this.folder));
      quietly(() => fs.writeFileSync(path, '\n'));
      if (fs.existsSync(path)) break;
    }
  }

  private heed(name: string): void {
    const [host, pid, disk] = name.split('@');
    const path = join(this.folder, name);
    if (!disk) return;
    if (host === encodeURIComponent(hostname())) {
      if (!isRunning(Number(pid))) quietly(() => fs.rmSync(path));
      return;
    }
    const silence = (secondsOf(this.path) ?? Date.now() / 1000) - (secondsOf(path) ?? -Infinity);
    // Containers on one machine have names of their own, but share its memory and its locks.
    if (this.isLocal && disk === 'local') {
      if (silence > SILENCE_SECONDS) quietly(() => fs.rmSync(path));
    } else if (name.endsWith(OUSTED)) return;
    else if (silence > SILENCE_SECONDS) quietly(() => fs.renameSync(path, path + OUSTED));
    else {
      const wait = Math.ceil(SILENCE_SECONDS - Math.max(0, silence));
      throw new StoreError(
        `KG Lab on ${quietly(() => decodeURIComponent(host))} (process ${pid}) is using ${this.database}, and a second host would corrupt it. ` +
          `Work on that host, stop KG Lab there, or name another database with --db. If it has died, try again in ${wait} s.`,
      );
    }
  }

  /** A process that slept while another host took over must not write again, nor even close the database. */
  keepFresh(): void {
    if (Math.abs(Date.now() - this.lastBeat) < 1000 * BEAT_SECONDS) return;
    if (secondsOf(this.path + OUSTED) === undefined) return this.beat();
    const message = `Another host took over ${this.database} while this process was suspended. Finished runs are safe.\n`;
    quietly(() => fs.writeSync(2, message));
    process.kill(process.pid, 'SIGKILL');
  }

  end(): void {
    clearInterval(this.timer);
    quietly(() => fs.rmSync(this.path));
    quietly(() => fs.rmdirSync(this.folder));
  }
}
