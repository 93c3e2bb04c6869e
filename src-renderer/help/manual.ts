// The manual is the README and docs/*.md, bundled as they are in the repository.
import { type Page, readPage } from './page';

const SOURCES = import.meta.glob<string>(['../../README.md', '../../docs/*.md'], {
  eager: true,
  query: '?raw',
  import: 'default',
});
const PICTURES = import.meta.glob<string>('../../docs/images/*', { eager: true, import: 'default' });

/** These come first; the rest follow in the order of the README's links. */
const LEADING = ['first-study', 'window', 'README'];

const nameOf = (path: string): string => path.replace(/^.*\/|\.md$/g, '');
const texts = new Map(Object.entries(SOURCES).map(([path, text]) => [nameOf(path), text]));
const listed = [...(texts.get('README') ?? '').matchAll(/^\|\s*\[.*?\]\(docs\/([\w-]+)\.md\)/gm)].map(
  ([, name]) => name,
);
const names = [...new Set([...LEADING, ...listed, ...texts.keys()])].filter((name) => texts.has(name));

export const MANUAL: Page[] = names.map((name) =>
  readPage(name, texts.get(name) as string, {
    pages: names,
    pictureAt: (path) => PICTURES[`../../docs/${path.replace(/^docs\//, '')}`],
  }),
);
