/** A frame's turn in a movie, in seconds from its beginning. */
export interface Shot {
  index: number;
  start: number;
  seconds: number;
}

/** A GIF counts in hundredths of a second, and players slow down a frame that asks for less than two. */
const TICKS = { perSecond: 100, least: 2 };

/**
 * Each frame stays until the next is due, so that time runs evenly however the frames are spaced. Frames that would
 * come too fast for a player are left out at a constant stride; the first and the last are always there.
 */
export function shotsOf(times: number[], seconds = 10): Shot[] {
  const [last, ticks] = [times.length - 1, seconds * TICKS.perSecond];
  const stride = Math.max(1, Math.ceil((last * TICKS.least) / ticks));
  const kept = [...times.keys()].filter((index) => index % stride === 0 || index === last);
  // The last frame stays for as long as an average one.
  const span = ticks * (1 - 1 / kept.length);
  const due = (index: number): number => Math.round((span * (times[index] - times[0])) / (times[last] - times[0]));
  let start = 0;
  return kept.map((index, at) => {
    const end = Math.max(start + TICKS.least, index === last ? Math.round(ticks) : due(kept[at + 1]));
    const shot = { index, start: start / TICKS.perSecond, seconds: (end - start) / TICKS.perSecond };
    start = end;
    return shot;
  });
}
