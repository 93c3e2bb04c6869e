import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const CLI = fileURLToPath(new URL('../../dist/cli.cjs', import.meta.url));

/** The built program with a database of its own: `kglab serve`, and the command line beside it. */
export class Lab {
  directory = mkdtempSync(join(tmpdir(), 'kglab-ui-'));
  #database = ['--db', join(this.directory, 'lab.db')];
  #server;

  /** Gives the address of the window. */
  async serve() {
    const server = spawn(process.execPath, [CLI, 'serve', ...this.#database], { stdio: ['ignore', 'pipe', 'pipe'] });
    this.#server = server;
    let [output, errors] = ['', ''];
    server.stderr.on('data', (chunk) => (errors += chunk));
    return new Promise((resolve, reject) => {
      server.once('exit', () => reject(new Error(`kglab serve ended: ${errors}`)));
      server.stdout.on('data', (chunk) => {
        const [, url] = /(http:\S+)\s/.exec((output += chunk)) ?? [];
        if (url) resolve(url);
      });
    });
  }

  async stop(signal = 'SIGTERM') {
    if (this.#server?.kill(signal)) await once(this.#server, 'exit');
  }

  /** A command's answer in JSON. */
  async command(...args) {
    const all = [CLI, ...args, '--json', ...this.#database];
    return JSON.parse((await promisify(execFile)(process.execPath, all, { maxBuffer: 2 ** 28 })).stdout);
  }

  run(study) {
    const file = join(this.directory, 'study.json');
    writeFileSync(file, JSON.stringify(study));
    return this.command('run', file);
  }

  async dispose() {
    await this.stop();
    rmSync(this.directory, { recursive: true, force: true });
  }
}
