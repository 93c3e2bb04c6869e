// An .xlsx workbook is a zip archive of XML (ECMA-376). It is unpacked here, rather than by a library for spreadsheets,
// so that the limits and checksums of `readZip` hold.
import { Parser } from 'saxen';
import { InputError } from '../../../src-solver/input-error';
import { damagedFile } from './binary';

/** A sheet as text, with tabs between its cells and a line for each row. */
export type Sheet = { name: string; text: string };

type Attributes = Record<string, string>;
type Visitor = {
  open?(tag: string, attributes: () => Attributes): void;
  close?(tag: string): void;
  text?(text: string): void;
};

const [MOST_ROWS, MOST_COLUMNS, MOST_CHARACTERS] = [2 ** 20, 2 ** 14, 200e6];

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

function visit(xml: Buffer, { open, close, text }: Visitor): void {
  const parser = new Parser();
  parser.on('openTag', (name, attributes, decode) =>
    open?.(localName(name), () =>
      Object.fromEntries(Object.entries(attributes()).map(([key, value]) => [localName(key), decode(value)])),
    ),
  );
  parser.on('closeTag', (name) => close?.(localName(name)));
  parser.on('text', (value, decode) => text?.(decode(value)));
  parser.on('error', ({ message }) => {
    throw damagedFile(`its XML has a fault (${message})`);
  });
  parser.parse(xml.toString());
}

function elementsNamed(xml: Buffer, name: string): Attributes[] {
  const found: Attributes[] = [];
  visit(xml, { open: (tag, attributes) => tag === name && found.push(attributes()) });
  return found;
}

function sharedStrings(xml: Buffer): string[] {
  const strings: string[] = [];
  let isText = false;
  visit(xml, {
    open(tag) {
      if (tag === 'si') strings.push('');
      isText = tag === 't';
    },
    close: () => (isText = false),
    text: (text) => isText && (strings[strings.length - 1] += text),
  });
  return strings;
}

/** From 0: "AB7" is in column 27. */
const columnAt = (reference: string): number =>
  [...reference.replace(/\d+$/, '')].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1;

function sheetText(xml: Buffer, strings: string[]): string {
  const rows: { line: string; width: number }[] = [];
  let [cells, row, column, type, inside, size]: [string[], number, number, string, string, number] = [
    [],
    -1,
    -1,
    '',
    '',
    0,
  ];
  const refuseSize = (): never => {
    throw new InputError('A sheet is too large. Save it as CSV.');
  };
  visit(xml, {
    open(tag, attributes) {
      inside = tag;
      if (tag === 'row') [cells, row, column] = [[], Number(attributes().r ?? row + 2) - 1, -1];
      if (tag === 'c') {
        const { r, t = 'n' } = attributes();
        [column, type] = [r ? columnAt(r) : column + 1, t];
        if (!(row >= 0 && row < MOST_ROWS && column >= 0 && column < MOST_COLUMNS))
          throw damagedFile('a cell is outside its sheet');
      }
      // Stands until the value follows; a program that computes nothing saves none.
      if (tag === 'f') cells[column] = '#FORMULA!';
    },
    text(text) {
      if (inside === 'v') cells[column] = type === 's' ? (strings[Number(text)] ?? '#REF!') : text;
      if (inside === 't') cells[column] = (cells[column] ?? '') + text;
    },
    close(tag) {
      inside = '';
      if (tag !== 'row' || cells.length === 0) return;
      const line = cells.map((cell) => cell.slice(0, 1000).replace(/\s+/g, ' ').replaceAll('"', "'")).join('\t');
      if ((size += line.length) > MOST_CHARACTERS) refuseSize();
      rows[row] = { line, width: cells.length };
    },
  });
  const widest = rows.reduce((most, { width }) => Math.max(most, width), 0);
  if (size + widest * rows.length > MOST_CHARACTERS) refuseSize();
  return Array.from(rows, (each) => (each ? each.line + '\t'.repeat(widest - each.width) : '')).join('\n');
}

export const isWorkbook = (files: Map<string, () => Buffer>): boolean => files.has('xl/workbook.xml');

/** The sheets that hold anything. */
export function readXlsx(files: Map<string, () => Buffer>): Sheet[] {
  function part(path = ''): Buffer {
    const read = files.get(path.startsWith('/') ? path.slice(1) : `xl/${path}`);
    if (!read) throw damagedFile('a part of the workbook is missing');
    return read();
  }
  const links = elementsNamed(part('_rels/workbook.xml.rels'), 'Relationship');
  const shared = links.find(({ Type }) => Type?.endsWith('/sharedStrings'));
  const strings = shared ? sharedStrings(part(shared.Target)) : [];
  let size = 0;
  return elementsNamed(part('workbook.xml'), 'sheet').flatMap(({ name = '', id }) => {
    const text = sheetText(part(links.find(({ Id }) => Id === id)?.Target), strings);
    if ((size += text.length) > MOST_CHARACTERS)
      throw new InputError('Its sheets are too large. Save the one with the data as CSV.');
    return text.trim() === '' ? [] : [{ name, text }];
  });
}
