// `npm test`: installs and builds what is missing or stale, runs every suite, and says what came of each.
// `test.mjs SUITE [ARGUMENTS]` runs one, and passes the arguments to its runner.
import { runDesktopSuite } from './desktop-suite.mjs';
import { attemptNode, attemptNpm } from './project.mjs';
import { ensureBuilt, ensureInstalled } from './setup.mjs';

const byScript = (name) => (args) =>
  attemptNpm(['run', name, '--', ...args], { stdio: 'inherit' }) ? 'passed' : 'FAILED';
const SUITES = { unit: byScript('test:unit'), ui: byScript('test:ui'), desktop: runDesktopSuite };

const [only, ...args] = process.argv.slice(2);
if (only && !Object.hasOwn(SUITES, only)) {
  console.error(`There is no suite "${only}"; the suites are ${Object.keys(SUITES).join(', ')}.`);
  process.exit(2);
}

ensureInstalled();
ensureBuilt();
// Installed once now, and not by several tests at a time. If it cannot be, the tests that need it say so.
if (!only) attemptNode(['-e', "import('./scripts/browser.mjs').then((browser) => browser.browserLaunchOptions())"]);
const verdicts = (only ? [only] : Object.keys(SUITES)).map((suite) => [suite, SUITES[suite](args)]);
for (const [suite, verdict] of verdicts) console.log(`test:${suite} ${verdict}`);
process.exitCode = verdicts.some(([, verdict]) => verdict.startsWith('FAILED')) ? 1 : 0;
