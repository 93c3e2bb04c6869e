// `npm run dist [-- ARGUMENTS]`: builds this system's installers into release/. The arguments are electron-builder's.
import { attemptNode } from './project.mjs';
import { ensureBuilt, ensureInstalled } from './setup.mjs';

ensureInstalled();
ensureBuilt();
const args = ['node_modules/electron-builder/cli.js', '--publish=never', ...process.argv.slice(2)];
process.exitCode = attemptNode(args, { stdio: 'inherit' }) ? 0 : 1;
