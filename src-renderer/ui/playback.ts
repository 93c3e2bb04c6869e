/** A multiple of the usual speed, or one frame after another however long that takes. */
export type Speed = number | 'every';

export const SPEEDS: [Speed, string][] = [
  [0.25, '¼×'],
  [0.5, '½×'],
  [1, '1×'],
  [2, '2×'],
  [4, '4×'],
  ['every', 'Every frame'],
];

export const FRAME_MILLISECONDS = 20;
const USUAL_SECONDS = 10;
const FRAMES_PER_SECOND = 25;

export const playbackSeconds = (frames: number, speed: Speed): number =>
  speed === 'every' ? Math.max(USUAL_SECONDS, frames / FRAMES_PER_SECOND) : USUAL_SECONDS / speed;
