import type { ComparisonView } from '../../api/compare';
import { extent, unique } from '../plots/collections';
import { colourScale } from '../plots/colour-map';
import { ringsExplained } from '../plots/doubts';
import { short } from '../plots/format';
import { DASHES, type Heat, type Line, type Plot } from '../plots/plot';
import { curvePlot, mapPlot } from '../plots/sweep';
import { levelsOf } from '../plots/sweep-samples';
import { padded } from '../plots/ticks';
import type { Link } from './choices';
import { baseOf, colourOf, letter, minus } from './items';
import { labelsOf } from './labels';
import { type Charts, colouredAs } from './panels';
import type { Sweeper, SweepSetting } from './sweep-setting';

const PATHS: Record<string, string> = { ':steps': 'time.steps', ':n': 'domain.n' };

/** The inputs that vary within the chart, and so have no place in a legend. */
const varyingPaths = ({ sweepers, x, y, xOptions, overSeeds }: SweepSetting): string[] => [
  ...[x, ...(y ? [y] : []), ...xOptions.filter(({ kind }) => overSeeds && kind === 'seed')].map(
    ({ key }) => PATHS[key] ?? key,
  ),
  ...(sweepers.some(({ runs }) => runs.some(({ steps }) => steps !== runs[0].steps)) ? ['time.steps'] : []),
  ...(sweepers.some(({ runs }) => runs.some(({ n }) => n.join() !== runs[0].n.join())) ? ['domain.n'] : []),
];

/** An item's curves, one per method, with categories at their places among those of all items. */
function curvesOf({ runs, result }: Sweeper, { x, logX, log }: SweepSetting, categories?: string[]): Line[] {
  const { lines = [] } = curvePlot(runs, result, x, logX ?? false, log ?? false);
  if (!categories) return lines;
  const { texts, numbers } = levelsOf(x, runs);
  const moved = <T extends { x: number }>(places: T[]): T[] =>
    places
      .map((place) => ({ ...place, x: categories.indexOf(texts[numbers?.indexOf(place.x) ?? place.x]) }))
      .sort((a, b) => a.x - b.x);
  return lines.map(({ points, marks, band, ...line }) => ({
    ...line,
    points: moved(points),
    marks: marks && moved(marks),
    band: band && moved(band),
  }));
}

function curveCharts(setting: SweepSetting, base: Sweeper): Charts {
  const { sweepers, x, result, logX, log } = setting;
  const { texts, numbers } = levelsOf(
    x,
    sweepers.flatMap(({ runs }) => runs),
  );
  const axis = numbers
    ? { label: x.label, log: logX ?? false, range: extent(numbers) }
    : { label: x.label, categories: texts };
  const sets = sweepers.map((sweeper) => curvesOf(sweeper, setting, axis.categories));
  const several = sets.some((lines) => lines.length > 1);
  const methods = unique(sets.flat().map(({ label }) => label));
  const labels = labelsOf(sweepers, [...varyingPaths(setting), ...(several ? ['method'] : [])]);
  const styled = (line: Line, { index }: Sweeper, label: string): Line => ({
    ...line,
    label: several ? `${label}, ${line.label}` : label,
    colour: colourOf(index),
    dash: DASHES[(several ? methods.indexOf(line.label) : index) % DASHES.length],
  });

  const ofBase = sets[sweepers.indexOf(base)];
  const differences = sweepers.flatMap((sweeper, i) =>
    (sweeper === base ? [] : sets[i]).flatMap((line) => {
      const partner = ofBase.length === 1 ? ofBase[0] : ofBase.find(({ label }) => label === line.label);
      const subtracted = new Map(partner?.points.map((point) => [point.x, point]));
      const points = line.points.flatMap(({ x, y, runId, doubted }) => {
        const other = subtracted.get(x);
        return other === undefined ? [] : [{ x, y: y - other.y, runId, doubted: doubted || other.doubted }];
      });
      const { label, colour, marker } = line;
      return points.length > 0 ? [styled({ label, colour, marker, points }, sweeper, minus(sweeper, base))] : [];
    }),
  );
  const lines = sweepers.flatMap((sweeper, i) => sets[i].map((line) => styled(line, sweeper, labels[i])));
  const caption = ringsExplained(sweepers.flatMap(({ runs }) => runs.filter(({ status }) => status === 'done')));
  const panels = [
    { title: 'Sweeps overlaid', plot: { x: axis, y: { label: result.label, log: log ?? false }, lines, caption } },
  ];
  if (differences.length === 0) {
    const notes = [
      `No other item has a run at the ${x.label} and method of one of ${letter(base.index)}, so there is no difference to show.`,
    ];
    return { panels, notes: sweepers.length > 1 ? notes : [] };
  }
  const plot = { x: axis, y: { label: `difference in ${result.label}` }, lines: differences };
  return { panels: [...panels, { title: `Difference from ${letter(base.index)}`, plot }], notes: [] };
}

/** One heat map less another, at the values that both have; null if there are none. */
function differenceMap([from, to]: [Sweeper, Sweeper], [subtracted, heat]: Heat[], axes: Link[]): Plot | null {
  const [columns, rows] = axes.map((axis) => {
    const places = new Map(levelsOf(axis, from.runs).texts.map((text, index) => [text, index]));
    const { texts, numbers } = levelsOf(axis, to.runs);
    return texts.flatMap((text, own) => {
      const other = places.get(text);
      return other === undefined ? [] : [{ name: numbers ? short(numbers[own]) : text, own, other }];
    });
  });
  if (columns.length === 0 || rows.length === 0) return null;
  const value: Heat['value'] = (i, j) =>
    heat.value(columns[i].own, rows[j].own) - subtracted.value(columns[i].other, rows[j].other);
  const cell: Heat['cell'] = (i, j) => {
    const [own, other] = [heat.cell?.(columns[i].own, rows[j].own), subtracted.cell?.(columns[i].other, rows[j].other)];
    const mark = [own?.mark, other?.mark].find((kind) => kind);
    return { ...other, ...own, mark, doubted: own?.doubted || other?.doubted };
  };
  const range = extent(columns.flatMap((_, i) => rows.map((_, j) => value(i, j))));
  const scale = colourScale(`difference in ${to.result.label}`, range, true);
  const [x, y] = [columns, rows].map((levels, k) => ({
    label: axes[k].label,
    categories: levels.map(({ name }) => name),
  }));
  return { x, y, heat: { xs: [...columns.keys()], ys: [...rows.keys()], value, cell, scale } };
}

const valuesOf = ({ xs, ys, value }: Heat): Float64Array =>
  new Float64Array(xs.length * ys.length).map((_, at) => value(at % xs.length, Math.floor(at / xs.length)));

function mapCharts(setting: SweepSetting, y: Link, base: Sweeper): Charts {
  const { sweepers, x, result, log } = setting;
  const plots = sweepers.map((sweeper) => mapPlot(sweeper.runs, sweeper.result, x, y, log ?? false));
  const heats = plots.map(({ heat }) => heat as Heat);
  const range = extent(...heats.map(valuesOf));
  const scale = log
    ? { label: result.label, log, range: padded(range ?? [1, 1], true, 0) }
    : colourScale(result.label, range);
  const labels = labelsOf(sweepers, varyingPaths(setting));
  const charts: Charts = {
    panels: sweepers.map((sweeper, i) => colouredAs(sweeper, labels[i], { ...plots[i], heat: { ...heats[i], scale } })),
    notes: [],
  };
  for (const [i, sweeper] of sweepers.entries()) {
    if (sweeper === base) continue;
    const plot = differenceMap([base, sweeper], [heats[sweepers.indexOf(base)], heats[i]], [x, y]);
    if (plot) charts.panels.push(colouredAs(sweeper, minus(sweeper, base), plot));
    else charts.notes.push(`${minus(sweeper, base)}: they have no pair of ${x.label} and ${y.label} in common.`);
  }
  return charts;
}

/** Curves overlaid, or heat maps on one scale, and their differences. */
export function sweepCharts(setting: SweepSetting, view: ComparisonView): Charts {
  const base = baseOf(setting.sweepers, view.base);
  return setting.y ? mapCharts(setting, setting.y, base) : curveCharts(setting, base);
}
