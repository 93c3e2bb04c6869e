import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { pgfplotsOf } from '../../../src-main/figures/print/pgfplots';
import { svgOf } from '../../../src-main/figures/print/svg';
import { texText } from '../../../src-main/figures/print/tex';
import { openExport } from '../../../src-main/lab/export';
import { workspace } from '../../support/kglab';
import { studyWith } from '../../support/solve';
import { exportedText, pdflatex, python } from '../files/support';

const NAME = '=1+1 a_b & 50% <b> \\input{x} $#^~"|] é φ⁴ 波 \x07';
const awkward = studyWith({
  name: NAME,
  methods: ['c_lie', 'lie', { name: NAME, splitting: { kicks: [0, 1, 0], drifts: [0.5, 0.5] } }],
  time: { end: 1, steps: [20, 40, 80] },
  observe: { [NAME]: { at: 0 } },
});
const blowingUp = studyWith({
  equation: { f: 'u^3' },
  initial: { u: 'sqrt(2)', v: 'sqrt(2)' },
  time: { end: 2, steps: [1, 200] },
});
const swept = studyWith({
  initial: { u: { random: { decay: 2 } } },
  sweep: { 'equation.mass': [1, 2, 3], 'initial.u.random.seed': [1, 2, 3] },
});
const inSpace = studyWith({ domain: { bounds: [[0, 1]], refine: [4, 8] }, initial: { u: 'x(1 - x)' } });

const textOf = (lab, id, format, options) => [...openExport(lab.store, [id], format, options).pieces].join('');

test("LaTeX's special characters, and those its fonts lack, become text", () => {
  expect(texText('a_b & 50% <b> \\x{}')).toBe('a\\_b \\& 50\\% \\textless{}b\\textgreater{} \\textbackslash{}x\\{\\}');
  expect(texText('é τ⁻¹\n\n波--')).toBe("\\'{e} \\ensuremath{\\tau}\\ensuremath{{}^{-1}} {[}U+6CE2{]}-{}-");
});

test('pdflatex sets the figures and tables within the margins, whatever the names', async (context) => {
  const { lab: open, folder } = workspace();
  const lab = open();
  const [named, diverged, sweep, space] = await Promise.all(
    [awkward, blowingUp, swept, inSpace].map((study) => lab.run(study)),
  );
  const parts = [
    ...[named, diverged, space].flatMap(({ id }) => [textOf(lab, id, 'pgfplots'), textOf(lab, id, 'latex')]),
    textOf(lab, sweep.id, 'pgfplots'),
    textOf(lab, named.runs[0].id, 'pgfplots', { chart: 'observables' }),
    textOf(lab, diverged.runs[1].id, 'pgfplots', { chart: 'energy' }),
  ];
  const preamble = '\\documentclass{amsart}\\usepackage[margin=1.2in]{geometry}\\usepackage{pgfplots}';
  const documents = [
    `${preamble}\\begin{document}\n${parts.join('')}\\end{document}`,
    textOf(lab, space.id, 'latex', { standalone: true }),
  ];
  for (const source of documents) expect(pdflatex(context, folder, source)).toMatch(/^Output written on paper.pdf/);
});

test('the figure has each error in full, and the table the order between neighbours', async () => {
  const lab = workspace().lab();
  const { id, runs } = await lab.run(awkward);
  const figure = textOf(lab, id, 'pgfplots', { chart: 'convergence', norm: 'l2' });
  for (const { step, error } of runs) expect(figure).toContain(`(${step},${error.l2})`);
  expect(figure.match(/begin\{axis\}/g)).toHaveLength(1);
  expect(textOf(lab, id, 'pgfplots', { chart: 'work', work: 'transforms' })).toContain(
    `(${runs[0].transforms},${runs[0].error.energy})`,
  );

  const cells = /^80 & .*/m.exec(await exportedText(lab, id, 'latex'))[0].split(' & ');
  const orders = [3, 5, 7].map((column) => parseFloat(cells[column].slice(1)));
  [2, 1, 2].forEach((order, index) => expect(orders[index]).toBeCloseTo(order, 1));
});

test('an SVG is well formed, keeps names as text, and marks a diverged run', async (context) => {
  const { lab: open, folder } = workspace();
  const lab = open();
  const studies = await Promise.all([awkward, blowingUp, swept, inSpace].map((study) => lab.run(study)));
  const figures = studies.map(({ id }) => textOf(lab, id, 'svg'));
  for (const chart of ['solution', 'energy']) figures.push(textOf(lab, studies[1].runs[1].id, 'svg', { chart }));
  figures.forEach((svg, index) => writeFileSync(join(folder, `${index}.svg`), svg));
  const script = `
from xml.etree import ElementTree
roots = [ElementTree.parse(f'{index}.svg').getroot() for index in range(${figures.length})]
print(json.dumps([[''.join(node.itertext()) for node in root.iter() if node.tag.endswith(('text', 'title'))] for root in roots]))`;
  const texts = JSON.parse(python(context, folder, script));
  expect(texts[0]).toEqual(
    expect.arrayContaining([NAME.replace('\x07', ' '), 'step τ', 'order 2', 'processor time (s)']),
  );
  expect(texts[1]).toContain('diverged');
  expect(texts[2]).toEqual(expect.arrayContaining(['equation.mass', 'Median over the seeds.']));
  expect(texts[3]).toContain('intervals n');
  for (const svg of figures) expect(svg).not.toMatch(/NaN|Infinity|undefined/);
});

test('a heat map has x to the right and y upwards', async () => {
  const lab = workspace().lab();
  const { id } = await lab.run(
    studyWith({
      equation: { f: 0, speed: 0 },
      domain: {
        bounds: [
          [0, 1],
          [0, 1],
        ],
        boundary: 'neumann',
        n: 5,
      },
      initial: { u: '2x + y' },
    }),
  );
  const png = Buffer.from(/base64,([^"]*)/.exec(await exportedText(lab, id, 'svg'))[1], 'base64');
  const [width, height, rows] = [png.readUInt32BE(16), png.readUInt32BE(20), inflateSync(png.subarray(41, -16))];
  // The green of viridis grows with the value.
  // Each of the six rows of cells is spelled out in its first row of pixels.
  const green = (right, top) =>
    rows[(top ? 0 : (5 * height) / 6) * (1 + 4 * width) + 2 + (right ? 4 * (width - 1) : 0)];
  const corners = [green(false, false), green(false, true), green(true, false), green(true, true)];
  expect(corners).toEqual([...new Set(corners)].sort((a, b) => a - b));
  await expect(lab.api.exportFile([id], 'pgfplots')).rejects.toThrow(/Export it as svg/);
});

test('a long series is drawn as its envelope, which keeps a lone spike and invents no slow wave', (context) => {
  const points = Array.from({ length: 200_001 }, (_, k) => ({ x: k, y: k === 123_457 ? 3 : Math.sin(k) }));
  const plot = { x: { label: 't' }, y: { label: 'u' }, lines: [{ label: 'u', colour: { light: '#123456' }, points }] };
  const sheet = { title: '', caption: '', panels: [{ title: '', plot }] };
  const numbers = (text, pattern) => [...text.matchAll(pattern)].map((match) => match.slice(1).map(Number));
  const source = pgfplotsOf(sheet, true).join('');
  const typeset = numbers(source, /^ {4}\((.*),(.*)\)$/gm);
  const drawn = numbers(/d="([^"]*)" fill="none" stroke="#123456"/.exec(svgOf(sheet))[1], /[ML]([\d.]+) ([\d.]+)/g);
  // In SVG heights run downwards, here from 3 to −1.
  const [top, bottom] = [Math.min, Math.max].map((end) => end(...drawn.map(([, y]) => y)));
  for (const curve of [typeset, drawn.map(([x, y]) => [x, 3 - (4 * (y - top)) / (bottom - top)])]) {
    expect(curve.length).toBeLessThan(10_000);
    expect(curve.filter(([, y]) => y > 1.01)).toEqual([[expect.any(Number), 3]]);
    const [[start], [end]] = [curve[0], curve.at(-1)];
    const reaching = (sign) => curve.filter(([, y]) => sign * y > 0.99);
    const strips = (part) => new Set(part.map(([x]) => Math.min(99, Math.floor((100 * (x - start)) / (end - start)))));
    expect([strips(reaching(1)).size, strips(reaching(-1)).size]).toEqual([100, 100]);
  }
  expect(pdflatex(context, workspace().folder, source)).toMatch(/^Output written on paper.pdf/);
});
