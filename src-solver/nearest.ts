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

export function didYouMean(name: string, known: readonly string[]): string {
  const guess = nearest(name, known);
  return guess === undefined ? '' : ` Did you mean "${guess}"?`;
}

/** The user's text in quotes, cut short if it would swamp a message. */
export const quoted = (text: string): string => JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}…` : text);
