import type { Page } from './page';

export interface Finding {
  topic: string;
  place: string;
  excerpt: string;
}

const EXCERPT = { before: 60, after: 160 };

/** The sections that hold every word; first those that hold them in their heading. */
export function search(pages: Page[], question: string): Finding[] {
  const words = question.toLowerCase().split(/\s+/).filter(Boolean);
  const holds = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  return pages
    .flatMap((page) => page.sections.map((section) => ({ page, ...section })))
    .filter(({ heading, text }) => holds(`${heading} ${text}`))
    .sort((a, b) => Number(holds(b.heading)) - Number(holds(a.heading)))
    .map(({ page, anchor, heading, text }) => {
      const at = Math.max(0, text.toLowerCase().indexOf(words[0]));
      const [from, to] = [Math.max(0, at - EXCERPT.before), at + EXCERPT.after];
      return {
        topic: `${page.name}/${anchor}`,
        place: heading === page.title ? heading : `${page.title}: ${heading}`,
        excerpt: `${from > 0 ? '…' : ''}${text.slice(from, to).trim()}${to < text.length ? '…' : ''}`,
      };
    });
}
