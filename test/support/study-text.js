/**
 * Replaces the text in the editor, by the keys that a user would press. Playwright's `fill` selects through the DOM,
 * and a check that is answered before CodeMirror hears of that selection undoes it, so that the old text stays.
 */
export async function replaceStudyText(page, text) {
  await page.getByRole('textbox', { name: 'Study text' }).press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}
