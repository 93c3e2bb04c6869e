import { nearestIndex } from '../plots/collections';

/** Times closer than this differ by round-off. */
const toleranceOf = (times: number[]): number => 1e-9 * (times[times.length - 1] - times[0] || 1);

/** Every time at which some run has a frame, with those that differ by round-off taken as one. */
export function sharedTimes(frameTimes: number[][]): number[] {
  const times = frameTimes.flat().sort((a, b) => a - b);
  return times.filter((time, i) => i === 0 || time - times[i - 1] > toleranceOf(times));
}

/** The frames of two runs at each time that both kept. */
export function commonFrames(a: number[], b: number[]): [number, number][] {
  const tolerance = toleranceOf(a);
  let j = 0;
  return a.flatMap((time, i): [number, number][] => {
    while (b[j] < time - tolerance) j++;
    return Math.abs(b[j] - time) <= tolerance ? [[i, j]] : [];
  });
}

/** The frames of two runs at the time nearest to `time` that both kept; failing that, the nearest of each. */
export function matchingFrames(a: number[], b: number[], time: number): [number, number] {
  const common = commonFrames(a, b);
  if (common.length === 0) return [nearestIndex(a, time), nearestIndex(b, time)];
  const times = common.map(([i]) => a[i]);
  return common[nearestIndex(times, time)];
}
