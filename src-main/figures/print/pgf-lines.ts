import type { Marker } from '../method-style';
import { stripsOf } from '../plots/frame';
import {
  DOUBT_COLOUR,
  DOUBTED_LEGEND,
  type Guide,
  hasDoubtedPoints,
  type Line,
  type Plot,
  type Point,
} from '../plots/plot';
import { brief, labelOf, LONGEST } from './pgf-axes';
import { showsMarkers } from './sheet';
import { texText } from './tex';

const RING = 'only marks, mark=o, mark size=4.5pt';
export const STRIP_POINTS = 10;

const MARKS: Record<Marker, string> = {
  circle: 'o',
  rect: 'square',
  triangle: 'triangle',
  rectRot: 'diamond',
  cross: '+',
  crossRot: 'x',
  star: 'asterisk',
};

export const colourOf = ({ colour }: Pick<Line, 'colour'>): string => `kglab${colour.light.slice(1)}`;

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

export function lineCommands(line: Line): string[] {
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

export const guideCommand = ({ label, from, to }: Guide): string =>
  `\\draw[${from.y === to.y ? 'dotted' : 'dashed'}] (axis cs:${from.x},${from.y}) -- (axis cs:${to.x},${to.y})` +
  ` node[midway, sloped, ${from.y === to.y ? 'above' : 'below'}, inner sep=2pt, font=\\scriptsize] {${labelOf(label)}};`;

/** Results that are not numbers stand in strips above the axis. */
export const stripCommands = (plot: Plot, left: number, top: number): string[] =>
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

export const legendCommands = (line: Line): string[] => [
  `\\addlegendimage{${line.overlay ? 'black' : colourOf(line)}, ${styleOf(line)}}`,
  `\\addlegendentry{${line.overlay ? 'published' : `\\texttt{${texText(line.label, LONGEST.name)}${line.detail ? ` (${texText(line.detail)})` : ''}}`}}`,
];

export function ringCommands(plot: Plot): string[] {
  if (!hasDoubtedPoints(plot)) return [];
  const style = `${colourOf({ colour: DOUBT_COLOUR })}, ${RING}`;
  return [
    `\\addplot[${style}, forget plot]`,
    ...coordinates((plot.lines ?? []).flatMap(({ points }) => points.filter(({ doubted, y }) => doubted && !isNaN(y)))),
    `\\addlegendimage{${style}}`,
    `\\addlegendentry{${DOUBTED_LEGEND}}`,
  ];
}
