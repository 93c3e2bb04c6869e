// The `modify` of jsonc-parser spreads one-line objects over many lines and drops comments next to what it removes.
import { applyEdits, createScanner, type Edit, findNodeAtLocation, type Node, parseTree } from 'jsonc-parser';
import { isRecord } from '../../../src-solver/study/paths';
import type { Change } from './changes';
import { numberText } from './number';

const member = (key: unknown, value: unknown): string => `${JSON.stringify(key)}: ${inline(value)}`;

function inline(value: unknown): string {
  if (Number.isFinite(value)) return numberText(value as number);
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (!isRecord(value) || Object.keys(value).length === 0) return JSON.stringify(value);
  return `{ ${Object.entries(value)
    .map(([key, inner]) => member(key, inner))
    .join(', ')} }`;
}

const endOf = ({ offset, length }: Node): number => offset + length;
const insertion = (offset: number, content: string): Edit => ({ offset, length: 0, content });
const deletion = (from: number, to: number): Edit => ({ offset: from, length: to - from, content: '' });
const lineStart = (text: string, offset: number): number => text.lastIndexOf('\n', offset - 1) + 1;

/** Where the comma after a node is, past any comments; null if there is none. */
function commaAfter(text: string, node: Node): number | null {
  const scanner = createScanner(text, true);
  scanner.setPosition(endOf(node));
  scanner.scan();
  return text[scanner.getTokenOffset()] === ',' ? scanner.getTokenOffset() : null;
}

function append(text: string, parent: Node, entry: string): Edit[] {
  const last = parent.children?.at(-1);
  if (!last) return [insertion(parent.offset + 1, parent.type === 'object' ? ` ${entry} ` : entry)];
  const closingLine = lineStart(text, endOf(parent) - 1);
  const closesAlone = closingLine > endOf(last) && text.slice(closingLine, endOf(parent) - 1).trim() === '';
  if (!closesAlone) return [insertion(endOf(last), `, ${entry}`)];
  const indent = /^[ \t]*/.exec(text.slice(lineStart(text, last.offset)))?.[0];
  const trailing = commaAfter(text, last) !== null;
  return [
    insertion(endOf(last), trailing ? '' : ','),
    insertion(closingLine, `${indent}${entry}${trailing ? ',' : ''}\n`),
  ];
}

/** On a line of its own if the sibling has one, and above the comments that belong to the sibling. */
function insertBefore(text: string, sibling: Node, entry: string): Edit {
  const start = lineStart(text, sibling.offset);
  const indent = text.slice(start, sibling.offset);
  if (indent.trim() !== '') return insertion(sibling.offset, `${entry}, `);
  const comments = /(?<=\n)(?:[ \t]*\/\/.*\r?\n)*$/.exec(text.slice(0, start))?.[0] ?? '';
  return insertion(start - comments.length, `${indent}${entry},\n`);
}

function remove(text: string, entry: Node): Edit[] {
  const siblings = entry.parent?.children ?? [];
  const previous = siblings[siblings.indexOf(entry) - 1];
  const own = commaAfter(text, entry);
  const comma = own ?? (previous ? commaAfter(text, previous) : null);
  let [from, to] = [entry.offset, own === null ? endOf(entry) : own + 1];
  const restOfLine = /^[ \t]*\r?\n/.exec(text.slice(to))?.[0];
  if (restOfLine && text.slice(lineStart(text, from), from).trim() === '') {
    [from, to] = [lineStart(text, from), to + restOfLine.length];
  } else if (own === null) {
    while (text[from - 1] === ' ') from--;
  } else {
    while (text[to] === ' ') to++;
  }
  return [...(comma === null || own !== null ? [] : [deletion(comma, comma + 1)]), deletion(from, to)];
}

export function changeJson(text: string, change: Change): string {
  const root = parseTree(text, [], { allowTrailingComma: true }) as Node;
  const node = findNodeAtLocation(root, change.kind === 'add' ? change.keys.slice(0, -1) : change.keys) as Node;
  const replace = ({ offset, length }: Node, content: string): string =>
    applyEdits(text, [{ offset, length, content }]);
  switch (change.kind) {
    case 'set':
      return replace(node, inline(change.value));
    case 'rename':
      return replace(node.parent?.children?.[0] as Node, JSON.stringify(change.name));
    case 'remove':
      return applyEdits(text, remove(text, node.parent?.type === 'property' ? node.parent : node));
    case 'add': {
      const entry = node.type === 'array' ? inline(change.value) : member(change.keys.at(-1), change.value);
      const sibling = change.before === undefined ? undefined : findNodeAtLocation(node, [change.before])?.parent;
      return applyEdits(text, sibling ? [insertBefore(text, sibling, entry)] : append(text, node, entry));
    }
  }
}
