import { skipsOscillations } from '../../../src-solver/run/tempo';
import type { Film } from '../print/sheet';
import { drawingOf, svgOfDrawing } from '../print/svg';
import { type Shot, shotsOf } from './shots';

/** A frame as SVG, with its size in pixels. */
export interface Still extends Shot {
  svg: string;
  width: number;
  height: number;
}

/** The pixels that a movie fits into. */
export const SCREENS = { gif: [1200, 1000], video: [1920, 1080] } as const;
const MOST_PIXELS_PER_POINT = { gif: 2, video: 4 };

function notesOn({ times, tempo }: Film, shots: Shot[]): string {
  const isThinned = shots.length < times.length;
  const skips = tempo?.skips || (isThinned && skipsOscillations(times[shots[1].index] - times[0], tempo?.frequency));
  return [
    isThinned && `${shots.length} of ${times.length} frames are shown.`,
    skips && 'This movie skips oscillations.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** The frames of a movie, all of the first one's size, which is even as video encoders want it. */
export async function* stillsOf(film: Film, kind: keyof typeof SCREENS): AsyncGenerator<Still> {
  const shots = shotsOf(film.times, film.seconds);
  const notes = notesOn(film, shots);
  let first: { width: number; height: number } | undefined;
  for (const shot of shots) {
    const sheet = await film.sheetAt(shot.index);
    const columns = sheet.panels.length === 3 || sheet.panels.length > 4 ? 3 : 2;
    const drawing = drawingOf({ ...sheet, caption: `${sheet.caption} ${notes}` }, columns);
    first ??= drawing;
    const [across, down] = SCREENS[kind];
    const scale = Math.min(across / first.width, down / first.height, MOST_PIXELS_PER_POINT[kind]);
    const [width, height] = [first.width, first.height].map((points) => 2 * Math.floor((scale * points) / 2));
    const page = { ...drawing, height: Math.max(drawing.height, first.height) };
    yield { ...shot, svg: svgOfDrawing(page, [width, height]), width, height };
  }
}
