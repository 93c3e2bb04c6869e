import { InputError } from '../../../src-solver/input-error';
import { grouped } from '../../../src-solver/limits';
import type { Marker } from '../method-style';
import type { Extent } from '../plots/collections';
import { enveloped } from '../plots/envelope';
import { stripsOf, ticksOf, wholeView } from '../plots/frame';
import {
  type Axis,
  DOUBT_COLOUR,
  DOUBTED_LEGEND,
  type Guide,
  hasDoubtedPoints,
  type Line,
  type Plot,
  type Point,
  type View,
} from '../plots/plot';
import { fractionAlong } from './axes';
import {
  fullCaption,
  inRows,
  legendLines,
  legendText,
  type Panel,
  type Sheet,
  showsMarkers,
  solidFirst,
} from './sheet';
import { captionOf, texFile, texText } from './tex';

/** TeX's memory holds a figure of about this size. */
const MOST_POINTS = 10_000;
const ENVELOPE_COLUMNS = 300;
const RING = 'only marks, mark=o, mark size=4.5pt';
const STRIP_POINTS = 10;
/** In characters, so that a panel keeps its width. */
const LONGEST = { name: 26, label: 40, title: 120 };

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

const colourOf = ({ colour }: Pick<Line, 'colour'>): string => `kglab${colour.light.slice(1)}`;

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
  const size = line.markerScale ? `mark size=${brief(2 * line.markerScale)}pt, ` : '';
  const mark =
    line.marker && showsMarkers(line) ? `mark=${MARKS[line.marker]}, ${size}mark options={solid, thick}` : 'no marks';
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

function ringCommands(plot: Plot): string[] {
  if (!hasDoubtedPoints(plot)) return [];
  const style = `${colourOf({ colour: DOUBT_COLOUR })}, ${RING}`;
  return [
    `\\addplot[${style}, forget plot]`,
    ...coordinates((plot.lines ?? []).flatMap(({ points }) => points.filter(({ doubted, y }) => doubted && !isNaN(y)))),
    `\\addlegendimage{${style}}`,
    `\\addlegendentry{${DOUBTED_LEGEND}}`,
  ];
}

/** TeX overflows on a point far outside the axis, so such a one breaks its line. */
function within(plot: Plot, view: View): Plot {
  const isNear = (point: Point): boolean =>
    (['x', 'y'] as const).every((name) => !(Math.abs(fractionAlong(view[name], plot[name].log, point[name])) > 20));
  const near = (points: Point[]): Point[] =>
    points.map((point) => (isNear(point) ? point : { x: middle(view.x), y: NaN }));
  return { ...plot, lines: plot.lines?.map((line) => ({ ...line, points: near(line.points) })) };
}

function picture({ title, plot, view: whole = wholeView(plot) }: Panel, isAlone: boolean): string[] {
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
    `  title={${texText(title, LONGEST.title)}}, title style={text width=${isAlone ? 0.6 : width}\\linewidth, align=flush center, yshift=${stripsOf(plot).length * STRIP_POINTS - 4}pt}, clip mode=individual,`,
    `  legend columns=${columns}, legend cell align=left,`,
    '  legend style={at={(0.5,0)}, yshift=-32pt, anchor=north, draw=none, font=\\scriptsize},',
    ']',
    // An axis with no plot in it would forget its range.
    `\\addplot[draw=none, forget plot] coordinates {(${middle(view.x)},${middle(view.y)})};`,
    ...solidFirst(within(plot, view).lines ?? []).flatMap(lineCommands),
    ...(plot.guides ?? []).map(guideCommand),
    ...stripCommands(plot, brief(view.x[0]), brief(view.y[1])),
    ...legend.flatMap(legendCommands),
    ...ringCommands(within(plot, view)),
    '\\end{axis}',
    '\\end{tikzpicture}%',
  ];
}

const pointsIn = (panels: Panel[]): number =>
  panels.flatMap(({ plot }) => plot.lines ?? []).reduce((sum, { points }) => sum + points.length, 0);

/** Every point if TeX can hold them, and otherwise the envelopes of the long curves. */
function thinnedToFit(panels: Panel[]): Panel[] {
  if (pointsIn(panels) <= MOST_POINTS) return panels;
  return panels.map((panel) => ({
    ...panel,
    plot: enveloped(panel.plot, panel.view ?? wholeView(panel.plot), ENVELOPE_COLUMNS),
    view: panel.view ?? wholeView(panel.plot),
  }));
}

export const suitsPgfplots = (panels: Panel[]): boolean =>
  panels.every(({ plot }) => !plot.heat) &&
  inRows(panels, 2).every((row) => pointsIn(thinnedToFit(row)) <= MOST_POINTS);

function figure({ title, caption }: Sheet, panels: Panel[]): string[] {
  if (panels.some(({ plot }) => plot.heat))
    throw new InputError('A heat map is too much for pgfplots. Export it as svg or pdf.');
  const lines = panels.flatMap(({ plot }) => [
    ...(plot.lines ?? []),
    ...(hasDoubtedPoints(plot) ? [{ colour: DOUBT_COLOUR }] : []),
  ]);
  if (pointsIn(panels) > MOST_POINTS) {
    throw new InputError(
      `The figure has more than ${grouped(MOST_POINTS)} points, too many for TeX. Export it as svg or pdf.`,
    );
  }
  return [
    '\\begin{figure}[htbp]',
    '\\centering',
    ...new Set(
      lines.map((line) => `\\definecolor{${colourOf(line)}}{HTML}{${line.colour.light.slice(1).toUpperCase()}}%`),
    ),
    ...panels.flatMap((panel, index) => [...(index > 0 ? ['\\hfill'] : []), ...picture(panel, panels.length === 1)]),
    captionOf([title && `${title}.`, fullCaption(caption, panels)]),
    '\\end{figure}',
  ];
}

export const pgfplotsOf = (sheet: Sheet, isStandalone: boolean): string[] =>
  texFile(
    inRows(sheet.panels, 2).map((panels) => figure(sheet, thinnedToFit(panels))),
    'pgfplots',
    isStandalone,
  );
