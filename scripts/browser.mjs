// Finds a Chromium for Playwright, and installs one on a machine that has none.
import { existsSync, readFileSync, writeFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from 'playwright';
import { attempt, attemptNode, attemptNpm, findOnPath, root } from './project.mjs';

const NAMES_ON_PATH = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const QUIET = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];

/** A headless Chromium for Linux that ships inside an npm package, with the libraries and fonts it needs. */
const PORTABLE_PACKAGE = '@sparticuz/chromium@153.0.0';
const portable = join(root, 'node_modules/.cache/kglab-chromium');
const portableExecutable = join(portable, 'chromium');

function portableOptions() {
  const env = { ...process.env, LD_LIBRARY_PATH: join(portable, 'lib'), FONTCONFIG_PATH: portable };
  return { executablePath: portableExecutable, env };
}

function installPortable() {
  if (process.platform !== 'linux' || process.arch !== 'x64') return false;
  mkdirSync(portable, { recursive: true });
  if (!attemptNpm(['install', '--prefix', portable, '--ignore-scripts', PORTABLE_PACKAGE])) return false;

  const unpack = (name) =>
    brotliDecompressSync(readFileSync(join(portable, 'node_modules/@sparticuz/chromium/bin', name)));
  for (const archive of ['al2023.tar.br', 'fonts.tar.br', 'swiftshader.tar.br']) {
    if (!attempt('tar', ['-x', '-C', portable], { input: unpack(archive), stdio: ['pipe', 2, 2] })) return false;
  }
  writeFileSync(
    join(portable, 'fonts.conf'),
    '<fontconfig><dir prefix="relative">fonts</dir><dir>/usr/share/fonts</dir>' +
      '<cachedir prefix="xdg">fontconfig</cachedir></fontconfig>',
  );
  writeFileSync(portableExecutable, unpack('chromium.br'), { mode: 0o755 });
  return true;
}

/** A download can succeed on a machine that lacks the libraries to start it. */
async function starts(options) {
  try {
    await (await chromium.launch({ ...options, args: QUIET })).close();
    return true;
  } catch {
    return false;
  }
}

async function findChromium() {
  const present = process.env.KGLAB_CHROMIUM || NAMES_ON_PATH.map(findOnPath).find(Boolean);
  if (present) return { executablePath: present };
  if (existsSync(portableExecutable)) return portableOptions();

  const playwrights = { executablePath: chromium.executablePath() };
  if (!existsSync(playwrights.executablePath)) {
    console.error('No Chromium is on PATH; installing one.');
    const install = ['node_modules/playwright/cli.js', 'install', '--no-shell', 'chromium'];
    attemptNode(install, { stdio: 'ignore', timeout: 300_000 });
  }
  if (await starts(playwrights)) return playwrights;

  console.error(`Playwright's Chromium is not to be had here; installing ${PORTABLE_PACKAGE}.`);
  if (installPortable()) return portableOptions();
  throw new Error('No Chromium could be found or installed. Install one, or set KGLAB_CHROMIUM to its path.');
}

/** Options for Playwright's `chromium.launch`. */
export async function browserLaunchOptions() {
  return { ...(await findChromium()), args: QUIET };
}
