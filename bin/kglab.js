#!/usr/bin/env node
// CommonJS, by the package.json beside it, since that starts sooner than a module.
/* eslint-disable @typescript-eslint/no-require-imports */
const launcher = `${__dirname}/../dist/launcher.cjs`;

if (require('node:fs').existsSync(launcher)) {
  require(launcher);
} else {
  console.error('KG Lab is not built. Run "npm start" or "npm run build" in its folder.');
  process.exitCode = 1;
}
