import { estimate, studyOf, studyText, typeset } from './editor.js';
import { button, chart, expect, expectSound, field, tab, test, writeStudy } from './fixtures.js';

const PLAIN = {
  name: 'Plain',
  equation: { f: '-u^3 - 0.1*v', mass: 1 },
  domain: { bounds: [[-10, 10]], n: 64 },
  initial: { u: 'exp(-x^2)', v: 0 },
  time: { end: 1, steps: 50 },
};

async function openForm(page, study) {
  await writeStudy(page, study);
  await tab(page, 'Form').click();
}

async function enter(input, text) {
  await input.fill(text);
  await input.press('Enter');
}

test('the form poses two fields between walls of their own', async ({ page }) => {
  await openForm(page, PLAIN);
  await expect(field(page, 'Force f(u, v, x, t)')).toHaveAccessibleDescription(/v is the rate u_t/);
  await button(page, 'Add a field').click();
  await enter(field(page, 'Field').first(), 'a');
  await field(page, 'Force on w, whose rate is w_t').fill('-w*a^2');
  await field(page, 'Speed of w').fill('0.5');
  await field(page, 'Initial w_t').fill('x*exp(-x^2)');
  await field(page, 'Boundary').selectOption('By axis and end');
  await field(page, 'Walls in x').selectOption('Each end its own');
  await field(page, 'At the lower end of x').selectOption('Given value');
  await field(page, 'Value at the lower end of x, by field').check();
  await field(page, 'Value at the lower end of x, for w').fill('sin(t)^3');
  await field(page, 'At the upper end of x').selectOption('Neumann (slope 0)');
  await expect(estimate(page)).toHaveText(/^1 run, /);
  await expect(typeset(page)).toContainText(['a_{tt}', 'w_{tt}', 'w_{x}(10, t) = 0']);
  await field(page, 'Field to preview').selectOption('w_t');
  await expectSound(page);

  expect(await studyOf(page)).toEqual({
    ...PLAIN,
    equation: { fields: { a: { f: '-a^3 - 0.1*a_t', mass: 1 }, w: { f: '-w*a^2', speed: 0.5 } } },
    domain: { ...PLAIN.domain, boundary: { x: [{ value: { a: 0, w: 'sin(t)^3' } }, 'neumann'] } },
    initial: { a: 'exp(-x^2)', a_t: 0, w: 0, w_t: 'x*exp(-x^2)' },
  });
});

test('the form poses a complex field in a sphere, with a potential and an absorbing layer', async ({ page }) => {
  await openForm(page, PLAIN);
  await field(page, 'Complex').check();
  await button(page, 'Add a definition').click();
  await field(page, 'Definition').fill('rho');
  await field(page, 'Formula of rho').fill('abs(u)^2');
  await button(page, 'Add a potential').click();
  await field(page, 'Potential V(u)').fill('rho^2/4');
  await field(page, 'Force f(u, v, x, t)').clear();
  await field(page, 'Dimension').selectOption('Sphere');
  await field(page, 'Initial v = u_t').fill('i*exp(-r^2)');
  await field(page, 'Absorbing layer').check();
  await field(page, 'Strength').fill('3');
  await expect(estimate(page)).toHaveText(/^1 run, /);
  await expect(typeset(page)).toContainText(['u_{rr}', 'V = ', '\\rho = ', '\\mathbb{C}', 'u(10, t) = 0', 'width } 2']);
  await expect(chart(page, 'Absorbing layer')).toBeVisible();
  await field(page, 'Field to preview').selectOption('Im v');
  await expectSound(page);

  expect(await studyOf(page)).toEqual({
    ...PLAIN,
    definitions: { rho: 'abs(u)^2' },
    equation: { mass: 1, complex: true, potential: 'rho^2/4' },
    domain: { bounds: [[0, 10]], n: 64, geometry: 'spherical', absorb: { width: 2, strength: 3 } },
    initial: { u: 'exp(-r^2)', v: 'i*exp(-r^2)' },
  });
});

test('an edit in the form changes only its own line, and any edit can be undone', async ({ page }) => {
  const text = `# two fields
definitions: {g(s): sin(s)} # kept
equation:
  speed: 2
  fields: {a: {f: g(b)}, b: {}}
domain:
  bounds: [[0, 1], [0, 1]]
  n: [8, 12]
  dealias: 1.5
  boundary: {x: [{value: exact}, {slope: {a: t}}], y: {jump: 1}}
  absorb: {width: 0.1, sides: [x-, x+]}
exact: {a: y, b: y}
time:
  end: 1
  steps: 10
observe: {low: {min: a}}
`;
  await openForm(page, text);
  await expect(field(page, 'Value at the lower end of x')).toHaveValue('exact');
  await expect(field(page, 'Slope at the upper end of x, for a')).toHaveValue('t');
  await expect(field(page, 'Jump in y')).toHaveValue('1');
  await expect(field(page, 'Padding factor')).toHaveValue('1.5');
  await expect(field(page, 'Sides')).toHaveValue('x-, x+');
  await expect(field(page, 'Formula')).toHaveValue('a');

  await field(page, 'End').pressSequentially('23');
  const typed = await field(page, 'End').inputValue();
  await button(page, 'Remove the field b').click();
  await field(page, 'Boundary').selectOption('Periodic');
  await field(page, 'Dimension').selectOption('Sphere');
  for (let edit = 0; edit < 3; edit++) await button(page, 'Undo the last edit').click();
  expect(await studyText(page)).toBe(text.replace('end: 1', `end: ${typed}`));
  await button(page, 'Undo the last edit').click();
  expect(await studyText(page)).toBe(text);
});

test('walls that fit the data can be selected as text, or used at once', async ({ page }) => {
  await openForm(page, { ...PLAIN, domain: { bounds: [[-30, 30]], n: 256 }, initial: { u: '4*atan(exp(x))' } });
  const paste = field(page, 'Warnings').locator('code');
  await paste.click();
  const selected = await page.evaluate(() => getSelection().toString());
  const { boundary } = JSON.parse(`{${selected}}`);
  expect(boundary.x[1]).toEqual({ value: '2*pi' });
  await expectSound(page);

  await button(page, 'Use these walls').click();
  await expect(field(page, 'Value at the upper end of x')).toHaveValue('2*pi');
  await expect(paste).toBeHidden();
});
