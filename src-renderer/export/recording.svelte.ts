import type { Film, Panel, Sheet } from '../../src-main/figures/print/sheet';
import { save } from '../app/files';
import { panelsOnScreen, playerOnScreen } from '../charts/on-screen';

/** How far the movie that is being made has come, from 0 to 1. Setting it to null cancels the movie. */
export const recording = $state<{ fraction: number | null }>({ fraction: null });

/** A cancelled movie has the slider until its last frame is done. */
let isBusy = false;

export const timedPanels = (): Panel[] => panelsOnScreen().filter(({ plot }) => plot.time !== undefined);

/** Steps the time slider through its frames, films the pictures that follow it, and puts it back. */
export async function record(
  name: string,
  words: Omit<Sheet, 'panels'>,
  encode: (film: Film) => Promise<Blob>,
): Promise<void> {
  const player = playerOnScreen();
  if (!player || isBusy) return;
  const { times, seconds, tempo, index: before, show } = player;
  const titlesAt = (index: number): Promise<string[]> =>
    show(index).then(() => timedPanels().map(({ title }) => title));
  let fixed: string[] = [];
  async function sheetAt(index: number): Promise<Sheet> {
    if (recording.fraction === null) throw new Error('The movie was cancelled.');
    recording.fraction = index / times.length;
    await show(index);
    const panels = timedPanels().filter(({ title }) => !fixed.includes(title));
    if (panels.length === 0) throw new Error(`Frame ${index + 1} has nothing to show, so no movie was made.`);
    return { ...words, panels };
  }
  [isBusy, recording.fraction] = [true, 0];
  try {
    // A title has its picture's time, which for some, such as that of the final error, never changes.
    const last = await titlesAt(times.length - 1);
    fixed = (await titlesAt(0)).filter((title) => last.includes(title));
    const file = await encode({ times, seconds, sheetAt, tempo });
    if (recording.fraction !== null) save(name, file);
  } catch (error) {
    if (recording.fraction !== null) throw error;
  } finally {
    [isBusy, recording.fraction] = [false, null];
    if (playerOnScreen()?.show === show) void show(before);
  }
}
