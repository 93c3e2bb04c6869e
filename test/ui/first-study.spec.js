import { followFirstStudy } from './first-study.js';
import { expect, test } from './fixtures.js';

test('the manual’s first study can be followed to its figure', async ({ page }) => {
  const figure = String((await followFirstStudy(page, () => {})).buffer);
  for (const text of ['Frequency against height', 'sin(u)', 'tanh(u)']) expect(figure).toContain(text);
});
