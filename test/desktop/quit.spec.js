import { expect } from '@playwright/test';
import { descendantsOf, ENDLESS_STUDY, smallStudy, solversOf, stillAlive } from '../support/hosts.js';
import { goTo, runStudy, statusOf, test } from './desktop.js';

test.skip(process.platform === 'win32', 'These use ps and signals.');

/** Opens the app and leaves it in the middle of a study. */
async function openBusy(desktop) {
  const app = await desktop.open();
  await runStudy(app.page, ENDLESS_STUDY);
  await expect(statusOf(app.page)).toHaveText('Running');
  await expect.poll(() => solversOf(app.child.pid)).not.toEqual([]);
  return { ...app, family: descendantsOf(app.child.pid) };
}

/** Electron numbers its blockers from 0. */
const keptAwake = (app) =>
  app.inMain(({ powerSaveBlocker }) => [0, 1, 2, 3].some((id) => powerSaveBlocker.isStarted(id)));

test('closing mid-run asks first, leaves no process, and the study is offered again', async ({ desktop }) => {
  const app = await openBusy(desktop);
  await app.answerDialogsWith('Keep Running');
  await app.closeWindow();
  await expect.poll(app.dialogsShown).toEqual([expect.stringContaining('still running')]);
  await expect(statusOf(app.page)).toHaveText('Running');

  await app.answerDialogsWith('Stop and Quit');
  await app.quit();
  await expect.poll(() => stillAlive(app.family)).toEqual([]);

  const { page } = await desktop.open();
  await page.getByRole('button', { name: 'Resume Endless' }).click();
  await goTo(page, 'Library');
  await page.getByRole('table', { name: 'Studies' }).getByRole('link', { name: 'Endless' }).click();
  await expect(statusOf(page)).toHaveText('Running');
});

for (const [signal, status] of [
  ['SIGINT', 130],
  ['SIGKILL', null],
]) {
  test(`${signal} mid-run ends the app without a question, and every process with it`, async ({ desktop }) => {
    const app = await openBusy(desktop);
    app.child.kill(signal);
    expect(await app.ended).toBe(status);
    await expect.poll(() => stillAlive(app.family)).toEqual([]);
    const { stdout } = await desktop.command(['list', '--json']).ended;
    expect(JSON.parse(stdout)).toMatchObject([{ name: 'Endless', status: 'interrupted' }]);
  });
}

test('the machine is kept awake just while a study runs', async ({ desktop }) => {
  const app = await openBusy(desktop);
  await expect.poll(() => keptAwake(app)).toBe(true);
  await app.chooseFromMenu('Study', 'Cancel');
  await expect(statusOf(app.page)).toHaveText('Cancelled');
  await expect.poll(() => keptAwake(app)).toBe(false);

  await runStudy(app.page, smallStudy('Quick'));
  await expect(statusOf(app.page)).toHaveText('Done');
  await expect.poll(() => keptAwake(app)).toBe(false);
});
