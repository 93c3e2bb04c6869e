// Follows docs/first-study.md in the built program, and saves its pictures. Build before it, and build again after it.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { followFirstStudy } from '../test/ui/first-study.js';
import { Lab } from '../test/ui/lab.js';
import { browserLaunchOptions } from './browser.mjs';
import { root } from './project.mjs';

const WINDOW = { width: 1024, height: 700 };
const [SCALE, QUALITY] = [1.5, 70];
const DRAWING_MILLISECONDS = 1500;

const lab = new Lab();
const browser = await chromium.launch(await browserLaunchOptions());
try {
  const page = await browser.newPage({ viewport: WINDOW, deviceScaleFactor: SCALE, colorScheme: 'light' });
  await page.goto(await lab.serve());
  // Playwright's own screenshots are PNG or JPEG, which are several times larger.
  const session = await page.context().newCDPSession(page);
  await followFirstStudy(page, async (name) => {
    await page.mouse.move(0, 0);
    await page.evaluate(() => document.activeElement.blur());
    await page.waitForTimeout(DRAWING_MILLISECONDS);
    const clip = { x: 0, y: 0, ...WINDOW, scale: SCALE };
    const { data } = await session.send('Page.captureScreenshot', { format: 'webp', quality: QUALITY, clip });
    writeFileSync(join(root, `docs/images/first-${name}.webp`), data, 'base64');
    console.log(name);
  });
} finally {
  await browser.close();
  await lab.dispose();
}
