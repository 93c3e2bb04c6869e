import { button, chart, expect, expectSound, fact, field, rowsOf, show, tab, test, visit } from './fixtures.js';
import { CONVERGENCE, STANDING_WAVE } from './studies.js';

test('runs on different grids differ by what the mathematics and the command line say', async ({ page, lab }) => {
  const domain = { ...STANDING_WAVE.domain, n: 24 };
  const doubled = { name: 'Doubled', domain, parameters: { a: 2 }, exact: { u: 'a*cos(t)*cos(x)' } };
  const [a, b] = [await lab.run(STANDING_WAVE), await lab.run({ ...STANDING_WAVE, ...doubled })];
  await visit(page, 'Library');
  await tab(page, 'Runs').click();
  for (const name of [/^Select Standing/, /^Select Doubled/]) await page.getByRole('checkbox', { name }).check();
  await button(page, 'Compare selected').click();

  const inputs = rowsOf(page, 'Inputs that differ');
  await expect(inputs.filter({ hasText: 'parameters.a' }).getByRole('cell')).toHaveText(['', '2']);
  await expect(inputs.filter({ hasText: 'equation.f' })).toHaveCount(0);
  await expect(chart(page, 'Solutions overlaid')).toHaveAttribute('data-points', '40');

  // The difference is cos t · cos x, whose L² norm is √π · cos t.
  const l2 = fact(page.getByRole('region', { name: 'Difference' }), 'L²');
  await expect(l2).toHaveText((Math.sqrt(Math.PI) * Math.cos(1)).toExponential(2));
  const { differences } = await lab.command('compare', a.runs[0].id, b.runs[0].id);
  await expect(rowsOf(page, 'Differences of the final states')).toContainText(differences[0].norms.l2.toExponential(2));
  await expect(page.getByText('Grids differ')).toBeVisible();
  await expectSound(page);

  await field(page, 'Time').fill('0');
  await expect(l2).toHaveText('1.77e0');
  for (const name of 'AB') await expect(field(page, `Solution ${name} chart`)).toContainText('t = 0');
});

test('studies are overlaid, and solutions that cannot be subtracted say why', async ({ page, lab }) => {
  await visit(page, 'Compare');
  await expect(page.getByText('Pick two to eight')).toBeVisible();
  const wider = { ...CONVERGENCE, name: 'Wider', domain: { ...CONVERGENCE.domain, bounds: [[0, '4*pi']] } };
  for (const study of [CONVERGENCE, wider]) {
    await show(page, 'study', (await lab.run(study)).id);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(study.name);
    await button(page, 'Compare').click();
  }
  await visit(page, 'Compare');
  await expect(rowsOf(page, 'Inputs that differ')).toHaveText([/domain.bounds/]);
  await expect(chart(page, 'Convergence')).toHaveAttribute('data-points', '12');
  await expect(page.getByRole('region', { name: 'Difference' })).toContainText(/box/);
  await button(page, 'Remove B from the comparison').click();
  await expect(page.getByText('Pick two to eight')).toBeVisible();
});
