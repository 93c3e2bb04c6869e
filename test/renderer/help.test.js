import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MANUAL } from '../../src-renderer/help/manual';
import { readPage } from '../../src-renderer/help/page';

const topics = MANUAL.flatMap(({ name, sections }) => [name, ...sections.map(({ anchor }) => `${name}/${anchor}`)]);

test('the manual has every page of the docs', () => {
  const files = ['README.md', ...readdirSync('docs').filter((file) => file.endsWith('.md'))];
  expect(MANUAL.map(({ name }) => `${name}.md`).sort()).toEqual(files.sort());
});

test.each(MANUAL)('every link and picture of $name leads somewhere', ({ name, html }) => {
  const markdown = readFileSync(name === 'README' ? 'README.md' : `docs/${name}.md`, 'utf8');
  const links = [...html.matchAll(/href="#\/help\/([^"]*)"/g)].map(([, topic]) => topic);
  expect(links).toHaveLength(markdown.match(/\]\(([\w./-]+\.md(#[^)]*)?|#[^)]+)\)/g)?.length ?? 0);
  expect(links.filter((topic) => !topics.includes(topic))).toEqual([]);
  expect(html).not.toContain('src=""');
});

test('HTML and outside addresses in a page stay text', () => {
  const { html } = readPage('a', '# A\n\n<b>x</b> [site](https://example.org)', { pages: ['a'], pictureAt: () => '' });
  expect(html).toContain('<p>&#60;b&#62;x&#60;/b&#62; site (https://example.org)</p>');
});
