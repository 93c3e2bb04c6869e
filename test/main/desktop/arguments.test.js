import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readArguments } from '../../../src-main/desktop/arguments';

const CASES = [
  [[], false],
  [['--db', 'lab.db'], false],
  [['--db=lab.db', '--disable-gpu'], false],
  [['run', 'paper-rough'], true],
  [['--db', 'lab.db', 'list'], true],
  [['--no-sandbox', 'list'], true],
  [['--help'], true],
  [['-V'], true],
];

const directory = mkdtempSync(join(tmpdir(), 'kglab-arguments-'));
afterAll(() => rmSync(directory, { recursive: true }));
copyFileSync(new URL('../../../scripts/linux-launcher.sh', import.meta.url), join(directory, 'kglab'));
writeFileSync(join(directory, 'kglab-electron'), '#!/bin/sh\nprintf %s "$ELECTRON_RUN_AS_NODE"\n', { mode: 0o755 });

test.each(CASES)('%j is a command: %s', (args, command) => expect(readArguments(args).command).toBe(command));

test.runIf(process.platform === 'linux').each(CASES)('the Linux script agrees on %j', (args, command) => {
  const options = { encoding: 'utf8', env: { ...process.env, DISPLAY: ':none' } };
  expect(execFileSync('sh', [join(directory, 'kglab'), ...args], options)).toBe(command ? '1' : '');
});
