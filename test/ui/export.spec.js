import { hasReaders, isBlue, isRed, readMovie, readPdf } from '../support/readers.js';
import { DRUM } from '../support/waves.js';
import { openRun } from './charts.js';
import { button, chart, downloaded, expect, expectSound, field, show, tab, test, visit } from './fixtures.js';
import { CONVERGENCE, STANDING_WAVE } from './studies.js';

test.skip(!hasReaders() && !process.env.KGLAB_REQUIRE_TOOLS, 'poppler or ffmpeg is missing.');

const item = (page, name) => page.getByRole('menuitem', { name: RegExp(`^${name}`) });

async function exported(page, name) {
  await button(page, 'Export').click();
  return (await downloaded(page, () => item(page, name).click())).buffer;
}

/** The texts of the menu's items. */
async function offers(page) {
  await button(page, 'Export').click();
  await expect(page.getByRole('menu')).toBeVisible();
  const texts = await page.getByRole('menuitem').allTextContents();
  await page.keyboard.press('Escape');
  return texts.map((text) => text.trim().replace(/\s+/g, ' '));
}

const firstWords = (texts) => [...new Set(texts.map((text) => text.split(' ')[0]))].join(' ');

test('every format on offer downloads, and only those that can work are on offer', async ({ page, lab }) => {
  const STARTS = { CSV: /^\w+,/, JSON: /^\{/, NumPy: /^PK/, MATLAB: /^MATLAB/, SVG: /^<svg/, Bundle: /^SQLite/ };
  const NEWER = { PDF: /^%PDF/, Time: /^t,energy/, VTK: /<VTKFile/ };
  const HOLDS = { ...STARTS, ...NEWER, PGFPlots: /\\addplot/, LaTeX: /\\begin\{tabular/, Study: /"equation"/ };
  const study = await lab.run({ ...CONVERGENCE, output: { frames: 2 } });
  const [bare] = (await lab.run({ ...STANDING_WAVE, output: { fields: false } })).runs;
  for (const [kind, id, shown, wanted] of [
    ['study', study.id, 'Convergence', 'PDF SVG PGFPlots CSV JSON NumPy MATLAB LaTeX Study Bundle'],
    ['run', study.runs[0].id, 'Spectrum', 'PDF SVG PGFPlots CSV JSON VTK NumPy MATLAB Time Study'],
    ['run', bare.id, 'left', 'PDF SVG PGFPlots Time JSON NumPy MATLAB Study'],
  ]) {
    await show(page, kind, id);
    const saved = async (format) =>
      (await downloaded(page, () => button(page, `Save ${shown} as ${format}`).click())).buffer;
    const png = await saved('PNG');
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual(['PNG', 2160]);
    expect(String(await saved('SVG'))).toMatch(RegExp(`<svg[^]*${shown}`));
    expect(readPdf(await saved('PDF')).text).toContain(shown);

    const texts = await offers(page);
    expect(firstWords(texts)).toBe(wanted);
    for (const text of texts)
      expect((await exported(page, text)).toString('latin1')).toMatch(HOLDS[firstWords([text])]);
  }
});

test("a study's exports take the norm, the overlay and the combination on screen", async ({ page, lab }) => {
  const study = await lab.run({ ...CONVERGENCE, published: 'smooth', sweep: { 'equation.mass': [1, 2] } });
  await show(page, 'study', study.id);
  await field(page, 'Show the published points').check();
  expect(readPdf(await exported(page, 'PDF')).text).toMatch(/Published by.*mass = 1/);

  await field(page, 'equation.mass').selectOption('2');
  await field(page, 'Norm').selectOption('Maximum of u');
  await field(page, 'Work').selectOption('by transforms');
  await expect(page.locator('[data-caption*="mass = 2"]')).toBeVisible();
  const { text } = readPdf(await exported(page, 'PDF'));
  expect(text).toMatch(/error in max.*transforms.*mass = 2/);
  expect(text).not.toContain('Published');
  const { step, error } = study.runs.at(-1);
  expect(String(await exported(page, 'PGFPlots'))).toContain(`(${step},${error.max})`);
  const table = String(await exported(page, 'LaTeX the table of errors'));
  expect(table).toContain(`$${error.max.toExponential(2).split('e')[0]}{\\times}`);
  expect(table).not.toContain('mass = 1');

  await tab(page, 'Solution').click();
  await field(page, 'Time').fill('0');
  const [, origin] = String(await exported(page, 'CSV the state at t = 0')).split('\n');
  expect(origin.split(',').map(Number)).toEqual([0, 0, 0].map((zero) => expect.closeTo(zero, 14)));
});

test("a run's exports take the time, the quantity, and the user's title, range and colour map", async ({
  page,
  lab,
}) => {
  await openRun(page, lab, DRUM);
  await field(page, 'Time').fill('1');
  await field(page, 'Show').selectOption('v');
  await button(page, 'Adjust v').click();
  await field(page, 'Title').fill('Speed of <the> skin');
  await field(page, 'x to').fill('2.5');
  await field(page, 'v from').fill('-0.8');
  await field(page, 'v to').fill('-0.4');
  await field(page, 'Colour map').selectOption('Greys');
  const { text, page: picture } = readPdf(await exported(page, 'PDF'));
  expect(text).toMatch(
    /^Drum Speed of <the> skin at t = 0\.785398 0 1 2 0 1 2 3 x y −0\.8 .*?−0\.4 v .*c_lie, 4 steps/,
  );
  const across = Array.from({ length: 160 }, (_, x) => picture.at(60 + x, 110));
  expect(across.filter(([red, green, blue]) => red !== green || green !== blue)).toEqual([]);
  expect(new Set(across.map(([red]) => red)).size).toBeGreaterThan(4);
  expect(await offers(page)).toContain('PGFPlots the charts on screen, without heat maps');

  const rows = String(await exported(page, 'CSV the state at t = 0.785398'))
    .trim()
    .split('\n')
    .slice(1);
  for (const [x, y, u] of rows.map((row) => row.split(',').map(Number))) {
    expect(u).toBeCloseTo(Math.SQRT1_2 * Math.sin(x / 2) * Math.sin(y), 13);
  }
  await button(page, 'Export').click();
  await expect(item(page, 'Study')).toBeInViewport({ ratio: 1 });
  await expectSound(page);
});

test('a run is filmed as it plays, as a GIF and as a video, unless that is cancelled', async ({ page, lab }) => {
  await openRun(page, lab, DRUM);
  await field(page, 'Show').selectOption('u');
  await field(page, 'Speed').selectOption('4×');
  await field(page, 'Time').fill('2');
  await expect(chart(page, 'Line cut')).toBeVisible();
  for (const [name, codec] of [
    ['GIF', /^gif$/],
    ['Video', /^(h264|vp9)$/],
  ]) {
    const movie = readMovie(await exported(page, name));
    expect(movie).toMatchObject({ codec: expect.stringMatching(codec), seconds: expect.closeTo(2.5, 1) });
    expect(movie.first.count(isRed)).toBeGreaterThan(3 * movie.first.count(isBlue));
    expect(movie.last.count(isBlue)).toBeGreaterThan(3 * movie.last.count(isRed));
    // The map and its cut, in one row: the picture of the final error does not move, and is left out.
    expect(movie.first.width).toBeGreaterThan(1.7 * movie.first.height);
    await expect(field(page, 'Time')).toHaveValue('2');
  }

  await openRun(page, lab, { ...STANDING_WAVE, time: { end: 1, steps: 500 }, output: { frames: 501 } });
  await expect(chart(page, 'Space–time')).toBeVisible();
  const downloads = [];
  page.on('download', (download) => downloads.push(download));
  await button(page, 'Export').click();
  await item(page, 'GIF').click();
  await expect(field(page, 'Frames made')).not.toHaveAttribute('value', '0');
  await button(page, 'Cancel').click();
  await expect(field(page, 'Time')).toHaveValue('500');
  expect(downloads).toEqual([]);
});

test('a comparison is printed and filmed, with what differs in its legend', async ({ page, lab }) => {
  // u = cos mt · sin(x/2): at t = π the first has turned over, and the second is back.
  for (const m of [1, 2]) {
    const domain = { bounds: [[0, '2*pi']], n: 16 };
    const study = { ...DRUM, name: `Mass ${m}`, equation: { f: 0, speed: 0, mass: m }, domain, exact: undefined };
    await openRun(page, lab, { ...study, initial: { u: 'sin(x/2)' } });
    await expect(page.getByRole('link', { name: study.name })).toBeVisible();
    await button(page, 'Compare').click();
  }
  await visit(page, 'Compare');
  await tab(page, 'Solutions').click();
  await field(page, 'Speed').selectOption('4×');
  await field(page, 'Time').fill('2');
  await expect(page.getByRole('figure').first()).toContainText('t = 1.5708');
  expect(readPdf(await exported(page, 'PDF')).text).toMatch(/at t = 1\.5708 .*mass = 1.*mass = 2/);
  for (const name of ['GIF', 'Video']) {
    const { seconds, last } = readMovie(await exported(page, name));
    expect(seconds).toBeCloseTo(2.5, 1);
    // A is blue, and B vermilion.
    expect(last.centreOf(isBlue)[1]).toBeGreaterThan(last.centreOf(isRed)[1] + 0.05);
  }
});

test('a browser with no H.264 encoder makes the video as WebM', async ({ page, lab }) => {
  await page.addInitScript(() => {
    const ask = VideoEncoder.isConfigSupported.bind(VideoEncoder);
    VideoEncoder.isConfigSupported = async (config) => (/^avc/.test(config.codec) ? { supported: false } : ask(config));
  });
  await page.reload();
  await openRun(page, lab, DRUM);
  await field(page, 'Speed').selectOption('4×');
  await expect(chart(page, 'Line cut')).toBeVisible();
  expect(readMovie(await exported(page, 'Video'))).toMatchObject({ codec: 'vp9', seconds: expect.closeTo(2.5, 1) });
});
