import { Marked, type Token, type Tokens } from 'marked';

/** A heading with the text under it. */
export interface Section {
  /** What links call it, as on GitHub. */
  anchor: string;
  heading: string;
  text: string;
}

export interface Page {
  name: string;
  title: string;
  html: string;
  sections: Section[];
}

/** What a page can refer to. */
interface Surroundings {
  pages: string[];
  pictureAt(path: string): string | undefined;
}

const escaped = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{Nd} _-]/gu, '')
    .replaceAll(' ', '-');

const plain = (markdown: string): string =>
  markdown
    .replace(/!?\[([^\]]*)\]\([^)]*\)/g, '$1')
    .replace(/[`|]|-{3,}|\*\*/g, '')
    .replace(/\s+/g, ' ');

function sectionsOf(tokens: Token[]): Section[] {
  const sections: Section[] = [];
  for (const token of tokens) {
    if (token.type === 'heading') sections.push({ anchor: anchorOf(token.text), heading: plain(token.text), text: '' });
    else if (sections.length > 0) sections[sections.length - 1].text += plain(token.raw);
  }
  return sections;
}

/** Markdown as a page of the window. Links lead within the manual; any other is left as text, since nothing is fetched. */
export function readPage(name: string, markdown: string, { pages, pictureAt }: Surroundings): Page {
  const marked = new Marked({
    renderer: {
      html: ({ text }) => (text.startsWith('<!--') ? '' : escaped(text)),
      heading({ depth, text, tokens }: Tokens.Heading): string {
        return `<h${depth} id="${escaped(anchorOf(text))}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      code: ({ text }) => `<pre tabindex="0">${escaped(text)}</pre>`,
      image: ({ href, text }) => `<img src="${escaped(pictureAt(href) ?? '')}" alt="${escaped(text)}">`,
      link({ href, text, tokens }: Tokens.Link): string {
        const label = this.parser.parseInline(tokens);
        if (/^\w+:/.test(href)) return text === href ? label : `${label} (${escaped(href)})`;
        const [path, anchor] = href.split('#');
        const page = path ? /([\w-]+)\.md$/.exec(path)?.[1] : name;
        if (!page || !pages.includes(page)) return label;
        return `<a href="#/help/${page}${anchor ? `/${escaped(anchor)}` : ''}">${label}</a>`;
      },
    },
  });
  const tokens = marked.lexer(markdown);
  const sections = sectionsOf(tokens);
  return { name, title: sections[0]?.heading ?? name, html: marked.parser(tokens), sections };
}
