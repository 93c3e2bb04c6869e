import type { Marker } from '../method-style';

export const INK = '#222222';
/** In points, as are all lengths. */
export const FONT_SIZE = 9;
const LEAST_FONT_SIZE = 7;

type Attributes = Record<string, string | number | undefined>;

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** XML has no way to write control characters. */
const escaped = (text: string): string =>
  text
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ')
    .replace(/[&<>"]/g, (sign) => `&${{ '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' }[sign]};`);

export const rounded = (length: number): number => Math.round(100 * length) / 100;

/** `content` is markup; the attributes are escaped. */
export function element(name: string, attributes: Attributes, content?: string | string[]): string {
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : [` ${key}="${typeof value === 'number' ? rounded(value) : escaped(value)}"`],
  );
  const inner = Array.isArray(content) ? `\n${content.filter(Boolean).join('\n')}\n` : content;
  return inner === undefined ? `<${name}${pairs.join('')}/>` : `<${name}${pairs.join('')}>${inner}</${name}>`;
}

export const titleElement = (words: string): string => element('title', {}, escaped(words));

/** Few fonts have all of Unicode's superscripts, so these are set as raised digits. */
export function text(x: number, y: number, words: string, attributes: Attributes = {}): string {
  const parts = words.split(new RegExp(`([⁻${SUPERSCRIPTS}]+)`)).map((part, index) => {
    if (index % 2 === 0) return index > 0 && part ? element('tspan', { dy: 3.5 }, escaped(part)) : escaped(part);
    const digits = [...part].map((sign) => (sign === '⁻' ? '−' : SUPERSCRIPTS.indexOf(sign)));
    return element('tspan', { dy: -3.5, 'font-size': '75%' }, digits.join(''));
  });
  return element('text', { x, y, ...attributes }, parts.join(''));
}

/** In ems, a guess, since the font is the reader's. */
function letterWidth(letter: string): number {
  if (letter >= '\u2e80') return 1;
  return /[A-Zmw%&@−×+=]/.test(letter) ? 0.72 : /\d/.test(letter) ? 0.57 : 0.5;
}

export const textWidth = (words: string, size = FONT_SIZE): number =>
  size * [...words].reduce((sum, letter) => sum + letterWidth(letter), 0);

export function shortened(words: string, width: number, size = FONT_SIZE): string {
  const letters = [...words.slice(0, 1000)];
  if (textWidth(words, size) <= width) return words;
  while (letters.length > 0 && textWidth(`${letters.join('')}…`, size) > width) letters.pop();
  return `${letters.join('')}…`;
}

/** Words that are too long are set smaller, and only then cut short. */
export function fittedText(x: number, y: number, words: string, width: number): string {
  const size = Math.max(LEAST_FONT_SIZE, Math.floor((2 * FONT_SIZE * width) / textWidth(words)) / 2);
  return size < FONT_SIZE ? text(x, y, shortened(words, width, size), { 'font-size': size }) : text(x, y, words);
}

export function wrapped(words: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of words.split(/\s+/).filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(shortened(word, width));
  }
  return lines;
}

function circle(radius: number): string {
  const [r, across] = [rounded(radius), 2 * rounded(radius)];
  return `m-${r} 0a${r} ${r} 0 1 0 ${across} 0a${r} ${r} 0 1 0-${across} 0z`;
}

const MARKERS: Record<Exclude<Marker, 'circle'>, string> = {
  rect: 'm-2.1-2.1h4.2v4.2h-4.2z',
  triangle: 'm0-2.9l2.6 4.6h-5.2z',
  rectRot: 'm0-2.9l2.9 2.9-2.9 2.9-2.9-2.9z',
  cross: 'm-3 0h6m-3-3v6',
  crossRot: 'm-2.3-2.3l4.6 4.6m0-4.6l-4.6 4.6',
  star: 'm0-3v6m-2.6-4.5l5.2 3m0-3l-5.2 3',
};

export type Position = [x: number, y: number];

export function markers(positions: Position[], marker: Marker, colour: string, scale = 1): string {
  const shape =
    marker === 'circle'
      ? circle(2.4 * scale)
      : MARKERS[marker].replace(/[\d.]+/g, (size) => String(rounded(scale * Number(size))));
  const d = positions.map(([x, y]) => `M${rounded(x)} ${rounded(y)}${shape}`).join('');
  return d && element('path', { d, fill: 'none', stroke: colour, 'stroke-width': 0.9 });
}

/** A position that is not finite breaks the line. */
export function pathThrough(positions: Position[]): string {
  const isDrawn = (position: Position | undefined): boolean => position?.every(Number.isFinite) ?? false;
  return positions
    .map(([x, y], at) =>
      isDrawn([x, y]) ? `${isDrawn(positions[at - 1]) ? 'L' : 'M'}${rounded(x)} ${rounded(y)}` : '',
    )
    .join('');
}

export function stroke(d: string, colour: string, width: number, dash: number[] = []): string {
  const dashes = dash.length > 0 ? dash.map((length) => rounded(0.6 * length)).join(' ') : undefined;
  return d && element('path', { d, fill: 'none', stroke: colour, 'stroke-width': width, 'stroke-dasharray': dashes });
}
