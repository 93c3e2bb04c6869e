import { distance } from 'fastest-levenshtein';

const letters = (word: string): string => [...word].sort().join('');

/** The known name most like the given one. Swapped letters count as one slip. */
export function nearest(name: string, known: readonly string[]): string | undefined {
  const typed = name.slice(0, 64).toLowerCase();
  const slips = known.map((candidate) => {
    const lower = candidate.toLowerCase();
    return distance(typed, lower) - (letters(typed) === letters(lower) ? 1.5 : 0);
  });
  return known[slips.indexOf(Math.min(...slips))];
}

/** Advice for an unknown name: the nearest known one, and all of them if it is a long shot. */
export function didYouMean(name: string, known: readonly string[]): string {
  const guess = nearest(name, known);
  if (guess === undefined) return '';
  const isLongShot = distance(name.slice(0, 64).toLowerCase(), guess.toLowerCase()) > Math.max(2, name.length / 2);
  return isLongShot
    ? ` The nearest is "${guess}", among ${[...new Set(known)].join(', ')}.`
    : ` Did you mean "${guess}"?`;
}

/** The user's text in quotes, cut short if it would swamp a message. */
export const quoted = (text: string): string => JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}…` : text);
