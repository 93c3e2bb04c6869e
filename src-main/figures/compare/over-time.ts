import { isFormula, type Quantity, valuesOf } from '../../../src-solver/run/quantities';
import { skipsOscillations } from '../../../src-solver/run/tempo';
import type { Norm } from '../../../src-solver/spectral/norms';
import type { Picture } from '../../api/records';
import { type Extent, extent, unique } from '../plots/collections';
import { mapCaption, scaleOf, spaceTimePlot } from '../plots/fields';
import { count, NORM_NAMES } from '../plots/format';
import { beforeBlowUp, energyPanel, observablePlot, recordingOf } from '../plots/series';
import type { Course, Traveller } from './course';
import { type Entrant, isDoubted, letter, minus, styleOf } from './items';
import { type Charts, colouredAs, type ItemPanel } from './panels';
import { inDifference } from './shown';

/** Differences that span more than this are drawn on a logarithmic axis. */
const LINEAR_SPAN = 100;
const FEW_TIMES = 30;

/** Without the last frames of a blow-up, which would flatten the scale. */
function calmRange(picture: Picture, key: string, diverged: boolean): Extent | null {
  const [times, xs] = picture.axes;
  return extent(valuesOf(picture, key).subarray(0, diverged ? beforeBlowUp(times) * xs.length : undefined));
}

function mapPanels(
  { travellers, base, quantities, tempos }: Course,
  { key, label, kind, of }: Quantity,
  k: number,
): ItemPanel[] {
  type Mapped = { traveller: Traveller; title: string; picture: Picture; key: string; label: string; among: Entrant[] };
  function onOneScale(maps: Mapped[], signed?: boolean): ItemPanel[] {
    const diverged = ({ among }: Mapped): boolean => among.some(({ run }) => run.status === 'diverged');
    const range = extent(...maps.map((map) => calmRange(map.picture, map.key, diverged(map))));
    return maps.map(({ traveller, title, picture, among, ...shown }) =>
      colouredAs(traveller, quantities.length > 1 ? `${title}, ${label}` : title, {
        ...spaceTimePlot(picture, shown.key, { ...scaleOf(picture, shown.key, range, signed), label: shown.label }),
        doubted: among.some(isDoubted),
        caption: among.map(({ run }) => mapCaption(picture, tempos.get(run.id))).find(Boolean),
      }),
    );
  }
  const own = travellers.flatMap((traveller): Mapped[] => {
    const picture = traveller.maps[k];
    return picture ? [{ traveller, title: traveller.label, picture, key, label, among: [traveller] }] : [];
  });
  const isCovered = kind === 'arg' && quantities.some((other) => other.kind === 'abs' && other.of === of);
  const differences = travellers.flatMap((traveller): Mapped[] => {
    const whole = traveller.history?.comparable ? traveller.history.spaceTime : null;
    if (!whole || isCovered || isFormula(whole, key)) return [];
    const map = { traveller, title: minus(traveller, base), among: [traveller, base] };
    return [{ ...map, picture: whole, ...inDifference(whole.fields, key) }];
  });
  return [...onOneScale(own), ...onOneScale(differences, true)];
}

function differencePanels({ travellers, base, tempos }: Course, norm: Norm): ItemPanel[] {
  const lines = travellers.flatMap((traveller) => {
    const { history, index } = traveller;
    if (!history?.comparable) return [];
    const points = history.times.map((x, i) => ({ x, y: history.norms[i][norm] }));
    const marker = points.length <= FEW_TIMES ? ('circle' as const) : undefined;
    const detail = isDoubted(traveller) || isDoubted(base) ? 'in doubt' : undefined;
    return [{ label: minus(traveller, base), detail, ...styleOf(index), marker, points }];
  });
  if (lines.length === 0) return [];
  // Runs from the same data start with a difference of round-off.
  const range = extent(...lines.map(({ points }) => points.slice(1).map(({ y }) => y || NaN)));
  const log = range !== null && range[1] > LINEAR_SPAN * range[0];
  const drawn = lines.map((line) => ({
    ...line,
    points: line.points.map(({ x, y }) => ({ x, y: log && !y ? NaN : y })),
  }));
  const of = lines.length === 1 ? lines[0].label : `difference from ${letter(base.index)}`;
  const y = {
    label: `${of} in ${NORM_NAMES[norm]}`,
    log,
    range: log
      ? extent(
          range,
          lines.map(({ points }) => Math.max(range[0], points[0].y)),
        )
      : null,
  };
  const tempo = tempos.get(base.run.id);
  const skips = lines.some(({ points: [a, b] }) => b && skipsOscillations(b.x - a.x, tempo?.frequency));
  const caption = skips
    ? 'The difference is known only at the frames that both kept, which skip oscillations.'
    : undefined;
  return [
    {
      title: 'Difference against time',
      plot: {
        x: { label: 't', flush: true },
        y,
        lines: drawn,
        caption,
        doubted: lines.length === 1 && lines[0].detail !== undefined,
      },
    },
  ];
}

function seriesPanels({ travellers }: Course): ItemPanel[] {
  const recordings = travellers.flatMap(({ run, label, index }) => recordingOf(run, { label, ...styleOf(index) }));
  const names = unique(recordings.flatMap(({ series }) => Object.keys(series.observables)));
  return [
    ...names.map((name) => ({ title: name, plot: observablePlot(recordings, name) })),
    energyPanel(recordings),
  ].filter(({ plot }) => plot.lines?.length);
}

function historyNotes({ travellers, base }: Course): string[] {
  return travellers.flatMap((traveller) => {
    const { history, run } = traveller;
    if (!history) return [];
    if (!history.comparable) return `${minus(traveller, base)}: ${history.reason}`;
    if (history.times.length > 2 || Math.min(run.frameTimes.length, base.run.frameTimes.length) <= 2) return [];
    return (
      `${minus(traveller, base)}: their frames share only ${count(history.times.length, 'time')}. ` +
      'For more, give both the same output.frames, and numbers of steps that are multiples of it.'
    );
  });
}

/** Space–time maps on one scale with their differences, then the norm of the difference, the observables and the energy. */
export const courseCharts = (course: Course, norm: Norm): Charts => ({
  panels: [
    ...course.quantities.flatMap((quantity, k) => mapPanels(course, quantity, k)),
    ...differencePanels(course, norm),
    ...seriesPanels(course),
  ],
  notes: unique([...course.notes, ...historyNotes(course)]),
});
