import { InputError } from '../../../src-solver/input-error';
import { grouped } from '../../../src-solver/limits';
import type { Marker } from '../method-style';
import type { Extent } from '../plots/collections';
import { stripsOf, ticksOf, wholeView } from '../plots/frame';
import type { Axis, Guide, Line, Plot, Point } from '../plots/plot';
import { inRows, legendLines, legendText, type Panel, type Sheet, showsMarkers } from './sheet';
import { captionOf, texFile, texText } from './tex';

/** TeX's memory holds a figure of about this size. */
const MOST_POINTS = 10_000;
const STRIP_POINTS = 10;
/** In characters, so that a panel keeps its width. */
const LONGEST = { name: 26, label: 40 };

const MARKS: Record<Marker, string> = {
  circle: 'o',
  rect: 'square',
  triangle: 'triangle',
  rectRot: 'diamond',
  cross: '+',
  crossRot: 'x',
  star: 'asterisk',
};

/** The window's labels as the paper writes them, or shorter. */
const LABELS = new Map([
  ['step τ', '$\\tau$'],
  ['floor: the reference’s own error', "reference's error"],
  ['intervals n', 'intervals $n$'],
  ['error in H¹ × L²', '$H^1(\\Omega) \\times L^2(\\Omega)$ error'],
  ['error in L² × H⁻¹', '$L^2(\\Omega) \\times H^{-1}(\\Omega)$ error'],
  ['error in L²', '$L^2(\\Omega)$ error'],
  ['error in max', '$L^\\infty(\\Omega)$ error'],
]);

const labelOf = (label: string): string =>
  LABELS.get(label) ?? (/^[a-z]$/.test(label) ? `$${label}$` : texText(label, LONGEST.label));

const colourOf = ({ colour }: Line): string => `kglab${colour.light.slice(1)}`;

const brief = (value: number): number => Number(value.toPrecision(14));

const middle = ([from, to]: Extent): number => brief(from / 2 + to / 2);

/** TeX reckons with five digits, and overflows on a range that is narrow for its distance from zero, or from 1 in logarithms. */
function widened([from, to]: Extent, { log }: Axis): Extent {
  const [start, end] = log ? [Math.log(from), Math.log(to)] : [from, to];
  const size = Math.max(-start, end);
  const lack = Math.max(0, (log ? Math.max(size / 8, 0.7) : size / 100) - (end - start)) / 2;
  const [low, high] = log ? [from / Math.exp(lack), to * Math.exp(lack)] : [from - lack, to + lack];
  return [low, Math.min(high, 1e308)];
}

function axisOptions(name: 'x' | 'y', axis: Axis, range: Extent): string[] {
  const options = [
    `mode=${axis.log ? 'log' : 'normal'}`,
    `min=${brief(range[0])}`,
    `max=${brief(range[1])}`,
    `label={${labelOf(axis.label)}}`,
  ];
  // Over fewer decades pgfplots would label 10^{-1.5} and the like.
  if (!axis.log || axis.ticks || range[1] / range[0] < 1e3) {
    const [values, labels] = ticksOf(axis, range, name === 'x' && axis.log && !axis.ticks ? 3 : 5);
    options.push(
      `tick={${values.join(',')}}`,
      `ticklabels={${labels.map((label) => `{${texText(label)}}`).join(',')}}`,
    );
  }
  return [`  ${options.map((option) => name + option).join(', ')},`];
}

const coordinates = (points: Point[]): string[] => [
  '  coordinates {',
  ...points.map(({ x, y }) => `    (${x},${Number.isFinite(y) ? y : 'nan'})`),
  '  };',
];

function styleOf(line: Line): string {
  if (line.overlay) return 'only marks, mark=o, mark size=3.6pt, very thin';
  const dashes = line.dash?.map((length, at) => `${at % 2 === 0 ? 'on' : 'off'} ${brief(0.6 * length)}pt`).join(' ');
  const mark =
    line.marker && showsMarkers(line) ? `mark=${MARKS[line.marker]}, mark options={solid, thick}` : 'no marks';
  return `${mark}${dashes ? `, dash pattern=${dashes}` : ''}`;
}

function lineCommands(line: Line): string[] {
  const band = (line.band ?? []).filter(({ low, high }) => Number.isFinite(low + high));
  const outline = [
    ...band.map(({ x, low }) => ({ x, y: low })),
    ...band.map(({ x, high }) => ({ x, y: high })).reverse(),
  ];
  const plot = (style: string, points: Point[]): string[] =>
    points.some(({ y }) => Number.isFinite(y))
      ? [`\\addplot[${colourOf(line)}, ${style}, forget plot]`, ...coordinates(points)]
      : [];
  return [...plot('draw=none, fill, fill opacity=0.2', outline), ...plot(styleOf(line), line.points)];
}

const guideCommand = ({ label, from, to }: Guide): string =>
  `\\draw[${from.y === to.y ? 'dotted' : 'dashed'}] (axis cs:${from.x},${from.y}) -- (axis cs:${to.x},${to.y})` +
  ` node[midway, sloped, ${from.y === to.y ? 'above' : 'below'}, inner sep=2pt, font=\\scriptsize] {${labelOf(label)}};`;

/** Results that are not numbers stand in strips above the axis. */
const stripCommands = (plot: Plot, left: number, top: number): string[] =>
  stripsOf(plot).flatMap((kind, strip) => {
    const shift = `yshift=${(strip + 0.6) * STRIP_POINTS}pt`;
    const marks = (plot.lines ?? []).flatMap((line) =>
      (line.marks ?? [])
        .filter((mark) => mark.kind === kind)
        .map(
          ({ x }) =>
            `\\node[${shift}, ${colourOf(line)}, thick] at (axis cs:${x},${top}) {\\pgfuseplotmark{${MARKS[line.marker ?? 'crossRot']}}};`,
        ),
    );
    return [`\\node[${shift}, left, font=\\scriptsize] at (axis cs:${left},${top}) {${kind}};`, ...marks];
  });

const legendCommands = (line: Line): string[] => [
  `\\addlegendimage{${line.overlay ? 'black' : colourOf(line)}, ${styleOf(line)}}`,
  `\\addlegendentry{${line.overlay ? 'published' : `\\texttt{${texText(line.label, LONGEST.name)}${line.detail ? ` (${texText(line.detail)})` : ''}}`}}`,
];

function picture({ title, plot }: Panel, isAlone: boolean): string[] {
  const whole = wholeView(plot);
  const view = { x: widened(whole.x, plot.x), y: widened(whole.y, plot.y) };
  const legend = legendLines(plot);
  const columns = legend.every((line) => line.overlay || legendText(line).length <= 13) ? 2 : 1;
  const [width, height] = plot.y.log ? [0.34, 0.49] : [0.31, 0.3];
  return [
    '\\begin{tikzpicture}[baseline]',
    '\\begin{axis}[',
    `  scale only axis, width=${isAlone ? 0.6 : width}\\linewidth, height=${height}\\linewidth, font=\\small,`,
    ...axisOptions('x', plot.x, view.x),
    ...axisOptions('y', plot.y, view.y),
    '  xlabel near ticks, ylabel near ticks, scaled ticks=false, xmajorgrids, ymajorgrids, unbounded coords=jump,',
    `  title={${texText(title, LONGEST.label)}}, title style={yshift=${stripsOf(plot).length * STRIP_POINTS - 4}pt}, clip mode=individual,`,
    `  legend columns=${columns}, legend cell align=left,`,
    '  legend style={at={(0.5,0)}, yshift=-32pt, anchor=north, draw=none, font=\\scriptsize},',
    ']',
    // An axis with no plot in it would forget its range.
    `\\addplot[draw=none, forget plot] coordinates {(${middle(view.x)},${middle(view.y)})};`,
    ...(plot.lines ?? []).flatMap(lineCommands),
    ...(plot.guides ?? []).map(guideCommand),
    ...stripCommands(plot, brief(view.x[0]), brief(view.y[1])),
    ...legend.flatMap(legendCommands),
    '\\end{axis}',
    '\\end{tikzpicture}%',
  ];
}

function figure({ title, caption }: Sheet, panels: Panel[]): string[] {
  if (panels.some(({ plot }) => plot.heat))
    throw new InputError('A heat map is too much for pgfplots. Export it as svg.');
  const lines = panels.flatMap(({ plot }) => plot.lines ?? []);
  if (lines.reduce((sum, { points }) => sum + points.length, 0) > MOST_POINTS) {
    throw new InputError(
      `The figure has more than ${grouped(MOST_POINTS)} points, too many for TeX. Export it as svg.`,
    );
  }
  return [
    '\\begin{figure}[htbp]',
    '\\centering',
    ...new Set(
      lines.map((line) => `\\definecolor{${colourOf(line)}}{HTML}{${line.colour.light.slice(1).toUpperCase()}}%`),
    ),
    ...panels.flatMap((panel, index) => [...(index > 0 ? ['\\hfill'] : []), ...picture(panel, panels.length === 1)]),
    captionOf([`${title}.`, caption]),
    '\\end{figure}',
  ];
}

export const pgfplotsOf = (sheet: Sheet, isStandalone: boolean): string[] =>
  texFile(
    inRows(sheet.panels, 2).map((panels) => figure(sheet, panels)),
    'pgfplots',
    isStandalone,
  );
