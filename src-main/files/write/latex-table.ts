import { captionOf, texFile, texText } from '../../figures/print/tex';
import type { Cell, Column } from './results';

/** What fits on a page, in letters across and lines down. */
const MOST = { width: 84, column: 26, lines: 38, letters: 400 };
const GAP = 2;

export function scientific(value: number, digits: number): string {
  const [mantissa, exponent] = value.toExponential(digits).split('e');
  return value === 0 ? '$0$' : `$${mantissa}{\\times}10^{${Number(exponent)}}$`;
}

export const row = (cells: string[]): string => `${cells.join(' & ')} \\\\`;

/** A `table` environment around a `tabular`. It uses booktabs if that is loaded. */
export const tableFloat = (sentences: string[], tabular: string[]): string[] => [
  '\\begin{table}[htbp]',
  '\\centering\\footnotesize\\setlength{\\tabcolsep}{4pt}\\renewcommand{\\arraystretch}{1.15}',
  '\\providecommand{\\toprule}{\\hline}\\providecommand{\\midrule}{\\hline}\\providecommand{\\bottomrule}{\\hline}',
  captionOf(sentences),
  '\\smallskip',
  ...tabular,
  '\\end{table}',
];

const lengthOf = (cell: Cell): number =>
  typeof cell === 'string' ? Math.min(cell.length, MOST.letters) : Math.min(String(cell).length, 11);

function cellText(cell: Cell, isWrapped: boolean): string {
  if (typeof cell === 'string') {
    const text = cell.length > MOST.letters ? `${[...cell].slice(0, MOST.letters - 1).join('')}…` : cell;
    // A long formula has no space to break at.
    const pieces = (isWrapped && text.match(/\S{16}(?=\S{4})|\S+\s*|\s+/gu)) || [text];
    return pieces.map((piece) => texText(piece) + (isWrapped && /\S$/.test(piece) ? '\\allowbreak{}' : '')).join('');
  }
  if (cell === null || !Number.isFinite(cell)) return '--';
  if (Number.isInteger(cell) && Math.abs(cell) < 1e10) return `$${cell}$`;
  return Math.abs(cell) < 1e-3 || Math.abs(cell) >= 1e6 ? scientific(cell, 2) : `$${Number(cell.toPrecision(6))}$`;
}

/** Neighbours in groups whose sizes add up to at most `room`. */
function packed<T>(items: T[], sizeOf: (item: T) => number, room: number): T[][] {
  const groups: T[][] = [[]];
  let used = 0;
  for (const item of items) {
    if (used > 0 && used + sizeOf(item) > room) [groups[groups.length], used] = [[], 0];
    groups[groups.length - 1].push(item);
    used += sizeOf(item);
  }
  return groups;
}

/** Any table, parted into as many as fit on a page each. All of them start with the first column. */
export function tableFloats(sentences: string[], columns: Column[]): string[][] {
  const [first, ...rest] = columns.map(({ name, cells }) => {
    const longest = cells.reduce((most: number, cell) => Math.max(most, lengthOf(cell)), lengthOf(name));
    return { name, cells, width: Math.min(longest, MOST.column), isWrapped: longest > MOST.column };
  });
  return packed(rest, ({ width }) => width + GAP, MOST.width - first.width).flatMap((others, across) => {
    const shown = [first, ...others];
    const lines = (index: number): number =>
      Math.max(1, ...shown.map(({ cells, width }) => Math.ceil(lengthOf(cells[index]) / width)));
    const line = (cellOf: (column: Column) => Cell): string =>
      row(
        shown.map((column) => {
          const text = cellText(cellOf(column), column.isWrapped);
          return column.isWrapped ? `\\parbox[t]{${MOST.column / 2}em}{\\raggedright ${text}\\strut}` : text;
        }),
      );
    return packed([...first.cells.keys()], lines, MOST.lines).map((indices, down) =>
      tableFloat(across + down > 0 ? ['Continued from the table before.'] : sentences, [
        `\\begin{tabular}{${'l'.repeat(shown.length)}}`,
        '\\toprule',
        line(({ name }) => name),
        '\\midrule',
        ...indices.map((index) => line(({ cells }) => cells[index])),
        '\\bottomrule',
        '\\end{tabular}',
      ]),
    );
  });
}

export const latexTable = (caption: string, columns: Column[], isStandalone = false): string[] =>
  texFile(tableFloats([caption], columns), 'booktabs', isStandalone);
