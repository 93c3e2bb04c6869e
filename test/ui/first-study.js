import { button, chart, downloaded, expect as hasty, field, status, visit } from './fixtures.js';

// The script that takes the pictures runs without Playwright's configuration.
const expect = hasty.configure({ timeout: 45_000 });

const section = (page, name) => page.getByRole('region', { name, exact: true });

async function run(page, name) {
  await field(page, 'Name of the study').fill(name);
  await expect(page.getByTestId('estimate')).toHaveText(/runs?, to a tolerance/);
  await button(page, 'Run').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
  await expect(status(page)).toHaveText('Done');
}

async function showFrequency(page) {
  const label = await field(page, 'Result').locator('option', { hasText: 'angular frequency' }).textContent();
  await field(page, 'Result').selectOption({ label });
}

/** Does what docs/first-study.md says, pausing at each of its pictures. Gives the exported figure. */
export async function followFirstStudy(page, pause) {
  await button(page, 'New study').click();
  await field(page, 'Initial u').fill('a*exp(-x^2/4)');
  await button(page, 'Add the parameter a').click();
  await field(page, 'x from').fill('-50');
  await field(page, 'x to').fill('50');
  await field(page, 'End').fill('60');
  await button(page, 'Add an observable').click();
  await field(page, 'Name').fill('centre');
  await field(page, 'Kind').selectOption('At a point');
  await field(page, 'Formula').fill('u');
  await field(page, 'Name of the study').fill('A bump');
  await expect(page.getByTestId('estimate')).toHaveText('1 run, to a tolerance');
  await field(page, 'Name of the study').evaluate((input) => input.closest('[role=tabpanel]').scrollTo(0, 0));
  await pause('equation');

  for (const height of ['2', '4']) await field(page, 'Slide a').fill(height);
  await expect(chart(page, 'Space–time')).toBeVisible();
  await section(page, 'Equation').evaluate((card) => card.scrollIntoView());
  await expect(page.getByTestId('quick-run')).toHaveAttribute('aria-busy', 'false');
  await pause('slider');

  await run(page, 'A bump');
  await expect(chart(page, 'centre')).toBeVisible();
  await section(page, 'Estimated error').evaluate((card) => card.scrollIntoView({ block: 'end' }));
  await pause('tolerance');

  await visit(page, 'Editor');
  await button(page, 'Sweep parameters.a').first().click();
  await field(page, 'Value of a').fill('1 to 5 by 0.5');
  await run(page, 'Sine-Gordon');
  await showFrequency(page);
  await expect(chart(page, 'Sweep')).toHaveAttribute('data-points', '9');
  await pause('sweep');
  await button(page, 'Compare').click();

  await visit(page, 'Editor');
  await field(page, 'Force f(u, v, x, t)').fill('-tanh(u)');
  await run(page, 'Saturating');
  await button(page, 'Compare').click();
  await visit(page, 'Compare');
  await showFrequency(page);
  await expect(chart(page, 'Sweeps overlaid')).toHaveAttribute('data-points', '18');
  await pause('comparison');

  await button(page, 'Fill the window with Sweeps overlaid').click();
  await button(page, 'Adjust Sweeps overlaid').click();
  await field(page, 'Title').fill('Frequency against height');
  await pause('figure');
  return downloaded(page, () => button(page, 'Save Sweeps overlaid as SVG').click());
}
