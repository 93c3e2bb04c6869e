// `npm start [-- ARGUMENTS]`: installs and builds what is missing or stale, then does what `kglab ARGUMENTS` does.
import { parseArgs } from 'node:util';
import { ensureBuilt, ensureElectron, ensureInstalled, hasDisplay } from './setup.mjs';

ensureInstalled();
ensureBuilt();
const { positionals, values } = parseArgs({ strict: false, options: { db: { type: 'string' } } });
const wantsWindow = positionals.length === 0 && Object.keys(values).every((option) => option === 'db');
if (wantsWindow && hasDisplay()) ensureElectron();

// npm has moved to the project's root, but the user's paths start from where they stood.
process.chdir(process.env.INIT_CWD ?? '.');
await import('../bin/kglab.js');
