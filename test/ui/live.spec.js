import { readAt } from './charts.js';
import { button, chart, expect, expectSound, field, restart, runStudy, status, test } from './fixtures.js';
import { CONVERGENCE, ENDLESS, STANDING_WAVE } from './studies.js';

test('a simulation moves while it runs, queues others, and can be cancelled and resumed', async ({ page }) => {
  await runStudy(page, ENDLESS);
  await expect(chart(page, 'Live u')).toHaveAttribute('data-points', '256');
  const caption = field(page, 'Live u chart').getByText(/t = /);
  await expect(caption).not.toHaveText(await caption.textContent());
  await expect(page.getByRole('region', { name: 'Progress' })).toContainText(/c_lie.*left/s);
  await expectSound(page);

  await button(page, 'Cancel').click();
  await expect(status(page)).toHaveText('Cancelled');
  await button(page, 'Resume').click();
  await expect(status(page)).toHaveText('Running');

  await runStudy(page, CONVERGENCE);
  await button(page, 'Stop Endless').click();
  await expect(status(page)).toHaveText('Done');
  await expect(chart(page, 'Convergence')).toHaveAttribute('data-points', '6');
  await expect(page.getByRole('region', { name: 'Queue' })).toBeHidden();
});

test('a live run shows its space–time map and its observables growing', async ({ page }) => {
  const output = { frames: 10_000 };
  const time = { end: 1000, steps: 1e9 };
  await runStudy(page, { ...STANDING_WAVE, name: 'Slow wave', time, output });
  const samples = async () => Number(await chart(page, 'Live left').getAttribute('data-points'));
  await expect.poll(samples).toBeGreaterThan(await samples());
  const { x, t, u } = await readAt(page, 'Live space–time', 0.1, 0.8);
  // A row of the map shows the nearest picture, and those are at most 0.1 apart.
  expect(Math.abs(u - Math.cos(t) * Math.cos(x))).toBeLessThan(0.051);
  await expectSound(page);
});

test('points land while the study runs, and after a crash the window offers to resume it', async ({ page, lab }) => {
  const exact = { u: 'cos(sqrt(2)*t)*cos(x)' };
  const methods = ['c_lie', { method: 'lie', steps: 1e9 }];
  await runStudy(page, { ...CONVERGENCE, equation: { f: '-u' }, initial: undefined, exact, methods });
  await expect(chart(page, 'Convergence')).toHaveAttribute('data-points', '3');
  await expect(status(page)).toHaveText('Running');

  await restart(page, lab, 'SIGKILL');
  const offer = page.getByRole('region', { name: 'Interrupted studies' });
  await expect(offer).toContainText('Two methods was interrupted after 3 of 4 runs.');
  await button(offer, 'Resume Two methods').click();
  await expect(page.getByRole('region', { name: 'Queue' })).toContainText('Two methods');
  await expect(offer).toBeHidden();
});
