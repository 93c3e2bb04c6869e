// Runs every example in the built program, and saves what the window draws of it: the gallery's pictures in
// assets/pictures, and the manual's in docs/images. Build before it, and build again after it.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { Lab } from '../test/ui/lab.js';
import { browserLaunchOptions } from './browser.mjs';
import { root } from './project.mjs';

const [WIDTH, HEIGHT] = [360, 144];

/** The chart that stands for an example, of which field, at which frame, and zoomed to which shares of its width and height. */
const CONVERGENCE = { tab: 'Convergence', chart: 'Convergence' };
const HISTORY = { tab: 'Solution', chart: 'Space–time', box: [0.3, 0.01, 0.7, 0.99] };
const SUBJECTS = {
  'theorem-2d': { tab: 'Solution', chart: 'v' },
  'theorem-3d': { tab: 'Solution', chart: 'u across z' },
  kink: HISTORY,
  breather: HISTORY,
  'phi4-collision': { ...HISTORY, box: [0.44, 0.5, 0.56, 0.99] },
  'phi4-windows': { tab: 'Sweep', chart: 'Sweep' },
  'ring-soliton': { tab: 'Solution', chart: 'v', frame: 22 },
  fluxon: { tab: 'Solution', chart: 'Space–time', field: 'v' },
  'driven-chain': { ...HISTORY, box: [0.01, 0.01, 0.75, 0.7] },
  'q-balls': { ...HISTORY, box: [0.25, 0.01, 0.75, 0.99] },
  vortices: { tab: 'Solution', chart: 'arg u', frame: 8 },
  'domain-walls': { tab: 'Solution', chart: 'u', frame: 17 },
  oscillon: { tab: 'Solution', chart: 'core' },
  'blow-up': { tab: 'Solution', chart: 'peak' },
};

/** Resizes a chart until the area within its axes is as wide as a picture, and copies the middle of that area. */
async function cropped(holder, [width, height]) {
  const canvas = holder.querySelector('canvas');
  const area = () => JSON.parse(canvas.dataset.area);
  const resize = async (wide, tall) => {
    Object.assign(holder.parentElement.style, { width: `${wide}px`, height: `${tall}px` });
    await new Promise((resolve) => setTimeout(resolve, 400));
  };
  await resize(900, 700);
  const square = Math.abs(area().width - area().height) < 2;
  if (square) await resize(width + 132, width + 200);
  else await resize(900 - area().width + width + 4, 700 - area().height + height + 4);

  const { left, top, width: wide, height: tall } = area();
  const [x, y, inner] = [left + 2, top + (tall - height) / 2, wide - 4];
  const picture = Object.assign(document.createElement('canvas'), { width: 2 * width, height: 2 * height });
  picture.getContext('2d').drawImage(canvas, 2 * x, 2 * y, 2 * inner, 2 * height, 0, 0, 2 * width, 2 * height);
  return picture.toDataURL('image/webp', 0.8).split(',')[1];
}

async function show(page, id, tab) {
  await page.goto(page.url().replace(/#.*|$/, `#/study/${id}`));
  await page.reload();
  await page.getByRole('tab', { name: tab }).click();
}

async function zoom(canvas, [x0, y0, x1, y1]) {
  const { left, top, width, height } = JSON.parse(await canvas.getAttribute('data-area'));
  await canvas.hover({ position: { x: left + x0 * width, y: top + y0 * height } });
  await canvas.page().mouse.down();
  await canvas.hover({ position: { x: left + x1 * width, y: top + y1 * height } });
  await canvas.page().mouse.up();
  await canvas.page().mouse.move(0, 0);
}

async function saveGalleryPictures(page, example, id) {
  const { tab, chart, field, frame, box } = SUBJECTS[example] ?? CONVERGENCE;
  await show(page, id, tab);
  const holder = page.getByRole('img', { name: chart, exact: true });
  await holder.waitFor();
  // The line that marks a cut goes to the edge, outside the picture.
  for (const cut of await page.getByLabel('Position of the cut', { exact: true }).all()) await cut.fill('0');
  if (field) await page.getByLabel('Field', { exact: true }).selectOption({ label: field });
  if (frame) await page.getByLabel('Time', { exact: true }).fill(String(frame));
  await page.waitForTimeout(2000);
  if (box) await zoom(holder.locator('canvas'), box);
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    const picture = await holder.evaluate(cropped, [WIDTH, HEIGHT]);
    writeFileSync(join(root, `assets/pictures/${example}-${colorScheme}.webp`), picture, 'base64');
  }
}

async function saveManualPictures(page, id) {
  await show(page, id, 'Convergence');
  await page.waitForTimeout(1000);
  // Only the top edge of the table would show.
  const style = '.card:has(table) { visibility: hidden }';
  await page.screenshot({ path: join(root, 'docs/images/workbench.png'), style });
  await page.getByLabel('Show the published points').check();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByLabel('Save Convergence as PNG').click(),
  ]);
  await download.saveAs(join(root, 'docs/images/paper-rough.png'));
}

const lab = new Lab();
const browser = await chromium.launch(await browserLaunchOptions());
try {
  for (const folder of ['assets/pictures', 'docs/images']) mkdirSync(join(root, folder), { recursive: true });
  const page = await browser.newPage({ viewport: { width: 1440, height: 880 }, deviceScaleFactor: 2 });
  await page.goto(await lab.serve());
  const named = process.argv.slice(2);
  for (const example of named.length > 0 ? named : (await lab.command('examples')).map(({ id }) => id)) {
    const { id } = await lab.command('run', example);
    await saveGalleryPictures(page, example, id);
    if (example === 'paper-rough') await saveManualPictures(page, id);
    console.log(example);
  }
} finally {
  await browser.close();
  await lab.dispose();
}
