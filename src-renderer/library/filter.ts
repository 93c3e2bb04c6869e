import { unique } from '../../src-main/figures/plots/collections';

const termOf = (key: string): RegExp => new RegExp(`(?:^|\\s+)${key}:(?:"([^"]*)"|(\\S*))`, 'i');

/** The value of a condition such as `method:c_lie`; empty if the filter has none. */
export function conditionIn(filter: string, key: string): string {
  const [, quoted, bare] = termOf(key).exec(filter) ?? [];
  return quoted ?? bare ?? '';
}

/** An empty value takes the condition out. */
export function withCondition(filter: string, key: string, value: string): string {
  const term = value && `${key}:${/\s/.test(value) ? `"${value}"` : value}`;
  return `${filter.replace(termOf(key), '').trim()} ${term}`.trim();
}

export const tagsIn = (typed: string): string[] => unique(typed.split(',').map((tag) => tag.trim())).filter(Boolean);
