import { readStudyText } from '../../src-solver/study/read.ts';
import { field, tab } from './fixtures.js';

export const estimate = (page) => page.getByTestId('estimate');

export async function studyText(page) {
  await tab(page, 'Text').click();
  return (await field(page, 'Study text').locator('.cm-line').allTextContents()).join('\n');
}

export const studyOf = async (page) => readStudyText(await studyText(page)).document;

/** The LaTeX of each typeset line. */
export const typeset = (page) => field(page, 'Typeset equation').locator('annotation');
