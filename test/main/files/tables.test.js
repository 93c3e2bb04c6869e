import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyDomain, SEEDED } from '../../support/arbitraries';
import { gridOf, read } from './support';

const WALLED = gridOf('dirichlet', 4);
const RING = gridOf('periodic', 4);
const U = [0, 0.5, -1.25, 0.002, 0];
const ROWS = ['0,0,1', '0.25,0.5,2', '0.5,-1.25,3', '0.75,0.002,4', '1,0,5'];
const CLEAN = `x,u,v\n${ROWS.join('\n')}\n`;
const SPACED = CLEAN.replaceAll(',', ' ');
const body = (text) => text.slice(text.indexOf('\n') + 1);
const eachRow = (header, change) => [header, ...ROWS.map((row, index) => change(row.split(','), index))].join('\n');

describe('a table as people save it', () => {
  test.each([
    ['clean', CLEAN],
    ['with a byte-order mark and CRLF', `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`],
    ['with CR alone', CLEAN.replaceAll('\n', '\r')],
    ['in UTF-16 with tabs', Buffer.from(`\uFEFF${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
    ['in Windows-1252 with a title', Buffer.from(`Données \x96 essai 3, 2024\n${CLEAN}`, 'latin1')],
    ['with semicolons and decimal commas', CLEAN.replaceAll(',', ';').replaceAll('.', ',')],
    ['with tabs and decimal commas', CLEAN.replaceAll(',', '\t').replaceAll('.', ',')],
    ['with spaces and decimal commas', SPACED.replaceAll('.', ',')],
    ['with quoted decimal commas', CLEAN.replace(/-?\d+\.\d+/g, (cell) => `"${cell.replace('.', ',')}"`)],
    ['with every cell quoted', CLEAN.replace(/[^,\n]+/g, '"$&"')],
    ['with spaces around commas', CLEAN.replaceAll(',', ' , ')],
    ['aligned', CLEAN.replace(/[^,\n]+,?/g, (cell) => cell.replace(',', '').padStart(9))],
    ["with Excel's sep line", `sep=;\n${CLEAN.replaceAll(',', ';')}`],
    ['with a padded title and empty rows', `Initial data,,\n,,\n${CLEAN.replace('0.5,-', '\n,,\n0.5,-')},,\n`],
    ['with empty columns on both sides', CLEAN.replace(/^.+$/gm, ',$&,,')],
    ['with comments', `# made on 3 May\n% n = 4\n${CLEAN.replace(',3\n', ',3 # the dip\n! more\n')}`],
    ['with settings above the header', `n,4\nlength,1.0\n${CLEAN}`],
    ["with NumPy's header", `# written by savetxt\n# ${SPACED}`],
    ['with a header parted otherwise', `# x, u, v\n${body(CLEAN).replaceAll(',', '\t')}`],
    ['with a header in another case', `X,U,V\n${body(CLEAN)}`],
    ['with units in the header', `x [m],u0 (m),du/dt\n${body(CLEAN)}`],
    ['with a row of units', `x,u,v\n-,-,m/s\n${body(CLEAN)}`],
    ['with columns in another order', eachRow('v,u,x', (cells) => cells.reverse().join())],
    ['with rows in another order', `x,u,v\n${ROWS.toReversed().join('\n')}`],
    ['with a column of remarks', eachRow('x,u,v,note', (cells, row) => `${cells},${row === 1 ? '"a, b"' : ''}`)],
    ['from pandas', eachRow(',x,u,v', (cells, row) => `${row},${cells}`)],
    ['from R', eachRow('"x" "u" "v"', (cells, row) => `"${row + 1}" ${cells.join(' ')}`)],
    ['from Fortran', CLEAN.replace('0.002', '2.0D-3').replace('-1.25', '-0.125+001')],
    ['with a Unicode minus', CLEAN.replace('-', '−')],
    ['without the walls', `x,u,v\n${ROWS.slice(1, -1).join('\n')}`],
    ['without one wall', `x,u,v\n${ROWS.slice(0, -1).join('\n')}`],
    ['without coordinates', eachRow('u,v', ([, u, v]) => `${u},${v}`)],
    ['with names of its own', eachRow('position,height', ([x, u]) => `${x},${u}`)],
    ['without a header', eachRow('', ([x, u]) => `${x} ${u}`)],
    ['under a title that mentions u', eachRow('u and x', ([x, u]) => `${x} ${u}`)],
    ['with rows counted from 1', eachRow('', ([x, u], row) => `${row + 1} ${x} ${u}`)],
    ['as one column', U.join('\n')],
    ['as one column with decimal commas', `u\n${U.join('\n').replaceAll('.', ',')}`],
    ['as the interior alone', U.slice(1, -1).join('\n')],
    ['as one row', U.join()],
    ['as a row of x and a row of u', `0 0.25 0.5 0.75 1\n${U.join(' ')}`],
    ['as JSON', JSON.stringify({ name: 'mine', u: U })],
    ['in gzip', gzipSync(CLEAN)],
  ])('%s', (_, content) => expect(read(content, WALLED)).toEqual(U));

  test('gives the column that is asked for', () => {
    for (const [column, field] of [
      [undefined, 'v'],
      ['V', 'u'],
      [3, 'u'],
      ['3', 'u'],
    ]) {
      expect(read(CLEAN, WALLED, column, field)).toEqual([1, 2, 3, 4, 5]);
    }
    expect(read(body(CLEAN), WALLED, 2)).toEqual(U);
  });

  test('may repeat the left end of a periodic box, or round its coordinates', () => {
    expect(read('1\n2\n3\n4\n1.0000001', RING)).toEqual([1, 2, 3, 4]);
    const circle = { ...RING, bounds: [[0, 2 * Math.PI]] };
    expect(read('x,u\n0,1\n1.57,2\n3.14,3\n4.71,4\n6.28,1', circle)).toEqual([1, 2, 3, 4]);
  });

  test('in 2D may be a matrix whose rows are x', () => {
    const text = '1 2 3 4\n5 6 7 8\n9 10 11 12';
    const [wall, rows] = [[0, 0, 0, 0, 0, 0], text.split('\n').map((row) => [0, ...row.split(' ').map(Number), 0])];
    expect(read(text, gridOf('dirichlet', 4, 5))).toEqual([wall, ...rows, wall].flat());
    expect(() => read(text, gridOf('dirichlet', 5, 4))).toThrow(/fit if transposed/);
  });
});

test('any grid reads back from any dialect, in any order of rows, with or without its boundary', () => {
  const dialect = fc.constantFrom([',', '.'], [';', ','], ['\t', '.'], ['  ', '.'], [' | ', '.']);
  const flags = fc.record({ header: fc.boolean(), coordinates: fc.boolean(), otherShape: fc.boolean() });
  fc.assert(
    fc.property(anyDomain, dialect, flags, (grid, [delimiter, mark], { header, coordinates, otherShape }) => {
      const { boundary, bounds, n } = grid;
      const pointsOf = (first, past) =>
        n.reduce(
          (points, size) =>
            points.flatMap((point) => Array.from({ length: size + past - first }, (_, j) => [...point, first + j])),
          [[]],
        );
      const isWall = (point) => boundary === 'dirichlet' && point.some((j, axis) => j % n[axis] === 0);
      const valueAt = (point) =>
        isWall(point)
          ? 0
          : Math.sin(point.reduce((sum, j, axis) => 17 * sum + (boundary === 'periodic' ? j % n[axis] : j), 1));
      const own = pointsOf(0, boundary === 'periodic' ? 0 : 1);
      const points = !otherShape ? own : boundary === 'dirichlet' ? pointsOf(1, 0) : pointsOf(0, 1);
      const position = (j, axis) => bounds[axis][0] + (j / n[axis]) * (bounds[axis][1] - bounds[axis][0]);
      const rows = points.map((point) => [...(coordinates ? point.map(position) : []), valueAt(point)]);
      if (coordinates) rows.sort((a, b) => a.at(-1) - b.at(-1));
      const names = [...(coordinates ? [...'xyz'.slice(0, n.length)] : []), 'u'];
      const text = [...(header ? [names] : []), ...rows]
        .map((row) => row.join(delimiter).replaceAll('.', mark))
        .join('\n');
      fc.pre(header || coordinates || mark === '.');
      expect(read(text, grid)).toEqual(own.map(valueAt));
    }),
    { ...SEEDED, numRuns: 300 },
  );
});

describe('a table that is unclear or does not fit', () => {
  test.each([
    [CLEAN.replace('-1.25', 'abc'), /line 4, column 2, "abc" is not a finite number/],
    [CLEAN.replace('-1.25', ''), /line 4, column 2, a value is missing/],
    [CLEAN.replace('-1.25', '1e999'), /line 4, column 2, "1e999" is not a finite/],
    [CLEAN.replace('-1.25', '0x10'), /line 4, column 2, "0x10" is not/],
    [CLEAN.replace('0,0,1', '0,n/a,1'), /line 2, column 2, "n\/a" is not/],
    [SPACED.replace('-1.25', ''), /line 4, .* has 2 cells, but the header has 3/],
    [CLEAN.replaceAll('.', ','), /line \d, .* cells, but the header has 3/],
    [`${CLEAN}Total,,15`, /line 7, column 2, a value is missing/],
    [CLEAN.replace('0.25,', '0.31,'), /line 3, x = 0.31 is not a point of the grid/],
    [CLEAN.replace('0.25,', '0.5,'), /line 4, the point x = 0.5 comes a second time/],
    [CLEAN.replace('0.25,0.5,2\n', ''), /4 points and none at x = 0.25/],
    [eachRow('', ([x, u]) => `${2 * x} ${u}`), /line 5, x = 1.5 is not a point/],
    [CLEAN.replaceAll(',', ';').replace('0.5;-1.25', '0.5;-1,25'), /line 4, "-1,25" has a comma, but "0.25" at line 3/],
    ['u\tv\n1,250\t0\n3\t0\n12,500\t0', /line 2, "1,250" may have a decimal comma or a mark between thousands/],
    ['0,5\n1,5\n2,5', /line 1, "0,5" may be one number or two/],
    [body(CLEAN), /3 columns and no header/],
    [CLEAN.replace('x,u,v', 'x,u,U').replace('u', 'U'), /Each of "U", "U" could be u/],
    [CLEAN.replace('x,u,v', 'x,y,u'), /coordinates x, y, but the study has x/],
    [eachRow('x,v', ([x, u]) => `${x},${u}`), /no column "u" among "x", "v"/],
    ['1\n2\n3\n4', /It has 4 values, but .* takes 5 values, or 3 without the walls/],
    ['0\n'.repeat(1e6), /more than 10,010 rows/],
    ['#N/A\n1\n2\n3', /line 1, "#N\/A" is not/],
    ['{"x": [null, 0.25, 0.5, 0.75, 1], "u": [0, 1, 2, 3, 0]}', /x is not a finite number\.$/],
    ['// made by hand\n{"u": [0, 1, 2, 3, 0]}', /JSON under a comment/],
    ['x,u,v\n', /no table of numbers/],
    ['', /no table of numbers/],
  ])('is refused: %#', (text, message) => expect(() => read(text, WALLED)).toThrow(message));

  test('is refused with the nearest name, or with what the boundary needs', () => {
    expect(() => read(CLEAN.replace('u', 'height'), WALLED, 'hieght')).toThrow(/Did you mean "height"/);
    expect(() => read(CLEAN, WALLED, 4)).toThrow(/numbered from 1 to 3/);
    expect(() => read(U.join('\n'), WALLED, 'v')).toThrow(/Nothing in it has a name/);
    expect(() => read('1\n2\n3', gridOf('neumann', 4))).toThrow(/takes 5 values, the walls among them/);
    expect(() => read('1\n2\n3\n4\n5', RING)).toThrow(/line 5, the value is 5, but at line 1, the same point/);
  });

  test('is refused for a bad value in its corner, which is no label', () => {
    const matrix = `NaN${'1,2,3,4,5\n'.repeat(5).slice(1)}`;
    expect(() => read(matrix, gridOf('neumann', 4, 4))).toThrow(/line 1, column 1, "NaN" is not a finite/);
  });

  test('is never shifted by a first row that is not a number', () => {
    for (const start of ['u\noops', 'NaN', 'u\n-'])
      expect(() => read(`${start}\n2\n3\n4\n1`, RING)).toThrow(/not a finite/);
  });
});
