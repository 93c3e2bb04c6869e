// Run by sections/study-page.js with a folder and a shape: times the window of a real `kglab serve`, and prints the times as JSON.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { chromium } from 'playwright';
import { browserLaunchOptions } from '../../scripts/browser.mjs';
import { KGLAB, start } from '../support/hosts.js';
import { replaceStudyText } from '../support/study-text.js';
import { median } from './report.js';
import { SHAPES, SIZES } from './sweep-shapes.js';

const TURNS = 3;
const WATCHED_MILLISECONDS = 3000;
const database = join(process.argv[2], 'page.db');

/** Gives each unfinished run a result of its own, copied from a finished run, since computing them takes minutes. */
function fill(id, sourceId) {
  const db = new Sqlite(database, { timeout: 60_000 });
  const [study, source] = [id, sourceId].map((it) =>
    db.prepare('SELECT seq FROM studies WHERE id = ?').pluck().get(it),
  );
  const first = db.prepare('SELECT min(result) FROM runs WHERE study = ?').pluck().get(source);
  const shift = db.prepare('SELECT max(seq) FROM results').pluck().get();
  const columns =
    'solver, frames, status, time, seconds, transforms, round_off, energy, observables, statistics, doubts, warnings, provenance';
  const unfinished = `study = ${study} AND status != 'done'`;
  db.exec(`BEGIN IMMEDIATE;
    INSERT INTO results (seq, key, has_fields, ${columns})
      SELECT ${shift} + run, own_key, 0, ${columns}
      FROM (SELECT seq AS run, key AS own_key, combination FROM runs WHERE ${unfinished})
        JOIN results ON results.seq = ${first} + combination % ${SIZES[0]};
    UPDATE runs SET status = 'done', result = ${shift} + seq WHERE ${unfinished};
    UPDATE studies SET status = 'done' WHERE seq = ${study};
    COMMIT`);
  db.close();
}

const status = (page, text) => page.getByTestId('study-status').getByText(text).waitFor();
const click = (page, role, name) => page.getByRole(role, { name, exact: true }).click();

/** Seconds from an action in the page until it has drawn something that matches, and nothing says "A first look". */
const secondsUntil = (page, { hash, selector, whole = false }) =>
  page.evaluate(
    async ({ hash, selector, whole }) => {
      if (hash) {
        globalThis.began = performance.now();
        location.hash = hash;
      }
      const isThere = () =>
        document.querySelector(selector) && !(whole && document.body.textContent.includes('A first look'));
      do await new Promise(requestAnimationFrame);
      while (!isThere());
      return (performance.now() - globalThis.began) / 1000;
    },
    { hash, selector, whole },
  );

/** The longest task of the page since this was last asked. The browser reports those over 50 ms. */
const longestBlock = (page) => page.evaluate(() => Math.max(0, ...globalThis.blocks.splice(0)) / 1000);

async function run(page, study) {
  await page.evaluate(() => (location.hash = '#/editor'));
  await click(page, 'tab', 'Text');
  await replaceStudyText(page, JSON.stringify(study));
  await page.getByTestId('estimate').getByText(`${study.name},`).waitFor();
  await longestBlock(page);
  await page.evaluate(() =>
    addEventListener('click', () => (globalThis.began = performance.now()), { once: true, capture: true }),
  );
  await click(page, 'button', 'Run');
  const appears = await secondsUntil(page, { selector: '[data-testid=study-status], main progress' });
  const starts = await secondsUntil(page, { selector: '[data-testid=study-status]' });
  return { id: page.url().split('/').at(-1), appears, starts };
}

async function open(page, id) {
  await secondsUntil(page, { hash: '#/compare', selector: 'main:not(:has(canvas))' });
  const selector = '[aria-label=Sweep] canvas[data-area]';
  return [
    await secondsUntil(page, { hash: `#/study/${id}`, selector }),
    await secondsUntil(page, { selector, whole: true }),
  ];
}

async function browse(page) {
  await click(page, 'tab', 'Runs');
  for (const name of ['middle', 'Next page']) {
    await click(page, 'button', name);
    await page.locator('[aria-busy=false] table').waitFor();
  }
  await click(page, 'tab', 'Sweep');
}

async function measure(page, studyOf) {
  const small = await run(page, studyOf(SIZES[0]));
  await status(page, 'Done');
  small.block = await longestBlock(page);
  const large = await run(page, studyOf(SIZES[1]));
  await sleep(WATCHED_MILLISECONDS);
  await click(page, 'button', 'Cancel');
  await status(page, 'Cancelled');
  large.block = await longestBlock(page);
  await secondsUntil(page, { hash: '#/compare', selector: 'main:not(:has(canvas))' });
  fill(large.id, small.id);

  // In turn, since the service remembers the sweep of the last study that it was asked about.
  const studies = [small, large].map((study) => ({ ...study, times: [] }));
  for (let turn = 0; turn < TURNS; turn++) {
    for (const study of studies) {
      study.times.push(await open(page, study.id));
      if (turn === TURNS - 1) await browse(page);
      study.block = Math.max(study.block, await longestBlock(page));
    }
  }
  return studies.map(({ times, ...study }) => ({
    ...study,
    opens: median(times.map(([first]) => first)),
    whole: median(times.map(([, whole]) => whole)),
  }));
}

const server = start(process.execPath, [KGLAB, 'serve', '--db', database]);
let browser;
try {
  browser = await chromium.launch(await browserLaunchOptions());
  const page = await browser.newPage({ viewport: { width: 1024, height: 700 } });
  page.setDefaultTimeout(300_000);
  await page.goto(await server.url());
  await page.evaluate(() => {
    globalThis.blocks = [];
    const note = (list) => globalThis.blocks.push(...list.getEntries().map(({ duration }) => duration));
    new PerformanceObserver(note).observe({ type: 'longtask' });
  });
  console.log(JSON.stringify(await measure(page, SHAPES[process.argv[3]])));
} finally {
  await browser?.close();
  server.child.kill();
  await server.ended;
}
