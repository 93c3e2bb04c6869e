import { distance } from 'fastest-levenshtein';

const MOST_LISTED = 30;

/** Slips of the keyboard between two words. Two neighbours swapped count as one. */
function slips(a: string, b: string): number {
  const at = [...a].findIndex((letter, i) => letter !== b[i]);
  const swapped = at < 0 ? a : a.slice(0, at) + a.slice(at + 1, at + 2) + a[at] + a.slice(at + 2);
  return Math.min(distance(a, b), distance(swapped, b) + 1);
}

const folded = (name: string): string => name.slice(0, 64).toLowerCase().replace(/[-_ ]/g, '');

/** The known name that was probably meant. Short names differ by a letter on purpose, so they get less leeway. */
export function likelyTypo(name: string, known: readonly string[]): string | undefined {
  const typed = folded(name);
  const costs = known.map((candidate) => {
    const meant = folded(candidate);
    const length = Math.min(typed.length, meant.length);
    const allowed = length >= 7 ? 2 : length >= 3 ? 1 : 0;
    const cost = slips(typed, meant);
    const isSwap = cost === 1 && distance(typed, meant) === 2;
    return cost <= allowed ? cost - (isSwap ? 0.5 : 0) + distance(name.slice(0, 64), candidate) / 1000 : Infinity;
  });
  const least = Math.min(...costs);
  return least < Infinity ? known[costs.indexOf(least)] : undefined;
}

/** Advice for an unknown name: the known one if it is a likely typo, else the choices if they are few. */
export function didYouMean(name: string, known: readonly string[]): string {
  const guess = likelyTypo(name, known);
  if (guess !== undefined) return ` Did you mean "${guess}"?`;
  const choices = [...new Set(known)];
  return choices.length > 0 && choices.length <= MOST_LISTED ? ` Choose among ${choices.join(', ')}.` : '';
}

/** The user's text in quotes, cut short if it would swamp a message. */
export const quoted = (text: string): string => JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}…` : text);
