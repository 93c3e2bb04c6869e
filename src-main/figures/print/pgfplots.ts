import { InputError } from '../../../src-solver/input-error';
import { grouped } from '../../../src-solver/limits';
import { enveloped } from '../plots/envelope';
import { stripsOf, wholeView } from '../plots/frame';
import { DOUBT_COLOUR, hasDoubtedPoints, type Plot, type Point, type View } from '../plots/plot';
import { fractionAlong } from './axes';
import { axisOptions, brief, LONGEST, middle, widened } from './pgf-axes';
import {
  colourOf,
  guideCommand,
  legendCommands,
  lineCommands,
  ringCommands,
  STRIP_POINTS,
  stripCommands,
} from './pgf-lines';
import { fullCaption, inRows, legendLines, legendText, type Panel, type Sheet, solidFirst } from './sheet';
import { captionOf, texFile, texText } from './tex';

/** TeX's memory holds a figure of about this size. */
const MOST_POINTS = 10_000;
const ENVELOPE_COLUMNS = 300;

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
