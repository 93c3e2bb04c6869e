import { colourAt, openRun, rangeOf, readAt } from './charts.js';
import { button, chart, downloaded, expect, expectSound, field, show, status, test } from './fixtures.js';
import { CONVERGENCE, STANDING_WAVE } from './studies.js';

const side = [0, 'pi'];

/** u = cos 5t · sin 3x · sin 4y. */
const MEMBRANE = {
  ...STANDING_WAVE,
  observe: undefined,
  domain: { bounds: [side, side], n: 24 },
  exact: { u: 'cos(5*t)*sin(3*x)*sin(4*y)' },
};

/** About 200 periods of u = cos t · cos x. */
const LONG_WAVE = { ...STANDING_WAVE, name: 'Long wave', time: { end: 1240, steps: 8000 } };

test('playback takes ten seconds whatever the number of frames, and its speed can be set', async ({ page, lab }) => {
  await page.clock.install();
  for (const [frames, speed, seconds] of [
    [11, '1×', 10],
    [1001, '1×', 10],
    [1001, '4×', 2.5],
  ]) {
    await openRun(page, lab, { ...STANDING_WAVE, time: { end: 1, steps: 1000 }, output: { frames } });
    const time = field(page, 'Time');
    await expect(time).toHaveAttribute('max', String(frames - 1));
    await field(page, 'Speed').selectOption(speed);
    await time.fill('0');
    await expect(field(page, 'u chart')).toContainText(/t = 0(?![.\d])/);
    await expect(chart(page, 'Space–time')).toBeVisible();
    await page.clock.pauseAt(await page.evaluate(() => Date.now() + 60_000));
    await button(page, 'Play').click();
    await page.clock.fastForward(550 * seconds);
    const share = async () => {
      await page.clock.runFor(20);
      return Number(await time.inputValue()) / (frames - 1);
    };
    await expect.poll(share).toBeGreaterThanOrEqual(0.5);
    expect(await share()).toBeLessThan(0.7);
    await page.clock.fastForward(450 * seconds);
    await expect.poll(share).toBe(1);
    await page.clock.resume();
    await expect(button(page, 'Play')).toBeVisible();
    await page.evaluate(() => (location.hash = '#/library'));
  }
});

test('a chart fills the window, and takes a title, ranges and a colour map, which are saved', async ({ page, lab }) => {
  await openRun(page, lab, MEMBRANE);
  await button(page, 'Fill the window with u').click();
  await expect.poll(async () => (await chart(page, 'u').boundingBox()).width).toBeGreaterThan(950);
  await expect(chart(page, 'v')).toBeHidden();
  await field(page, 'Time').fill('0');
  await expect(field(page, 'u chart')).toContainText(/t = 0(?![.\d])/);

  await button(page, 'Adjust u').click();
  await field(page, 'Title').fill('A <drum>');
  await field(page, 'x to').fill('-1');
  await expect(page.getByRole('alert')).toHaveText('The lower end must be less than the upper end.');
  await field(page, 'x to').fill('1');
  await field(page, 'u from').fill('5');
  await field(page, 'u to').fill('6');
  await field(page, 'Colour map').selectOption('Viridis');
  await expect(page.getByRole('heading', { name: 'A <drum>' })).toBeVisible();
  // Every value is under the range, and viridis begins at #440154.
  await expect.poll(() => colourAt(page, 'u', 0.3, 0.3)).toEqual([0x44, 0x01, 0x54]);
  expect((await readAt(page, 'u', 0.98, 0.3)).x).toBeCloseTo(1, 0.5);
  await expectSound(page);
  const { buffer } = await downloaded(page, () => button(page, 'Save u as SVG').click());
  expect(String(buffer)).toContain('A &lt;drum&gt; at t = 0');

  await button(page, 'Reset').click();
  await expect(field(page, 'x to')).toHaveValue('');
  await page.keyboard.press('Escape');
  await expect(chart(page, 'v')).toBeVisible();

  await button(page, 'Fill the window with v').click();
  await page.keyboard.press('Alt+1');
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
  await page.goBack();
  await expect(chart(page, 'u')).toBeVisible();
  expect((await button(page, 'Play').boundingBox()).y).toBeLessThan(300);
});

test('a 2D picture gives a line cut, and its steady scale is that of all frames', async ({ page, lab }) => {
  await openRun(page, lab, MEMBRANE);
  await expect(chart(page, 'Line cut')).toHaveAttribute('data-points', '25');
  await expect.poll(() => rangeOf(page, 'u', 'u')).toEqual([-1, 1]);
  await field(page, 'Steady scale').uncheck();
  expect((await rangeOf(page, 'u', 'u'))[1]).toBeCloseTo(Math.cos(5), 3);

  // At y = π/24 the amplitude is half; an axis has margins of a twentieth.
  await field(page, 'Position of the cut').fill('1');
  await expect(field(page, 'Line cut chart')).toContainText('t = 1, y = 0.1309');
  expect((await rangeOf(page, 'Line cut', 'u'))[1]).toBeCloseTo((1.1 * Math.cos(5)) / 2, 3);

  await field(page, 'Direction of the cut').selectOption('along y');
  await readAt(page, 'u', 0.25, 0.5);
  await page.mouse.down();
  await page.mouse.up();
  await expect(field(page, 'Line cut chart')).toContainText('x = 0.7854');
  await expectSound(page);
});

test('frames that skip oscillations say so, and one click repeats the run with enough', async ({ page, lab }) => {
  await openRun(page, lab, LONG_WAVE);
  await expect(field(page, 'Frames')).toContainText('These frames skip oscillations.');
  await expect(field(page, 'Space–time chart')).toContainText('This map skips oscillations.');
  await expectSound(page);

  await button(page, 'Repeat with 2,001 frames').click();
  await expect(field(page, 'Time')).toHaveAttribute('max', '2000');
  const { x, t, u } = await readAt(page, 'Space–time', 0.1, 0.3);
  expect(u).toBeCloseTo(Math.cos(t) * Math.cos(x), 3);

  await field(page, 'Speed').selectOption('4×');
  await button(page, 'Play').click();
  await button(page, 'Play every frame').click();
  await expect(field(page, 'Speed').locator(':checked')).toHaveText('Every frame');
  await expect(page.getByText(/skips? oscillations/)).toHaveCount(0);
});

test('a run that kept no fields is repeated with frames in one click', async ({ page, lab }) => {
  await openRun(page, lab, { ...STANDING_WAVE, output: { fields: false } });
  await expect(chart(page, 'left')).toBeVisible();
  await expect(chart(page, 'u')).toBeHidden();
  await button(page, 'Repeat with 11 frames').click();
  await expect(status(page)).toHaveText('Done');
  await expect(chart(page, 'Space–time')).toBeVisible();
  await expect(field(page, 'Frames')).toBeHidden();
});

test('curves that coincide are named and drawn differently', async ({ page, lab }) => {
  const strang = (name) => ({ name, splitting: { kicks: [0.5, 0.5], drifts: [1] } });
  await show(page, 'study', (await lab.run({ ...CONVERGENCE, methods: ['lie', strang('one'), strang('two')] })).id);
  const figure = field(page, 'Convergence chart');
  await expect(figure).toContainText('The curves of one and two coincide.');
  const dashOf = (name) =>
    figure.getByRole('button', { name }).locator('path').first().getAttribute('stroke-dasharray');
  expect(await dashOf(/^two/)).not.toBe(await dashOf(/^one/));
});
