import { isFormula, type Quantity, quantityOf, valuesOf } from '../../../src-solver/run/quantities';
import type { ComparisonView } from '../../api/compare';
import type { Picture } from '../../api/records';
import { type Extent, extent, nearestIndex, unique } from '../plots/collections';
import { axisName, planePlot, profileOf, profilePlot, scaleOf, type Slice } from '../plots/fields';
import { short } from '../plots/format';
import type { Plot } from '../plots/plot';
import { isDoubted, letter, minus, styleOf } from './items';
import type { Moment, Sitter, SteadyScales } from './moment';
import { type Charts, colouredAs, type ItemPanel } from './panels';
import { inDifference } from './shown';

/** One quantity of one item, or of its difference from the base. */
interface Drawn {
  sitter: Sitter;
  title: string;
  picture: Picture;
  key: string;
  label: string;
  doubted: boolean;
}

export function sliceOf({ axes }: Picture, { cut = 2, cutAt }: ComparisonView): Slice | undefined {
  if (axes.length < 3) return undefined;
  return { axis: cut, index: cutAt === undefined ? axes[cut].length >> 1 : nearestIndex(axes[cut], cutAt) };
}

const extentOf = (all: Drawn[]): Extent | null => extent(...all.map(({ picture, key }) => valuesOf(picture, key)));

function ownPanel(drawn: Drawn, range: Extent | null, view: ComparisonView, signed?: boolean): ItemPanel {
  const { sitter, title, picture, key, label, doubted } = drawn;
  if (picture.axes.length > 1) {
    const scale = { ...scaleOf(picture, key, range, signed), label };
    return colouredAs(sitter, title, { ...planePlot(picture, key, scale, sliceOf(picture, view)), doubted });
  }
  const { lines = [], ...plot } = profilePlot(picture, key, label, range);
  return colouredAs(sitter, title, {
    ...plot,
    doubted,
    lines: [{ ...lines[0], colour: styleOf(sitter.index).colour }],
  });
}

/** A curve that is of another time than the chart says so in the legend. */
function overlay(curves: Drawn[], range: Extent | null, time: number): Plot {
  const [first] = curves;
  const times = unique(curves.map(({ picture }) => short(picture.time, 6)));
  const lines = curves.map(({ sitter, title, picture, key, doubted }) => {
    const elsewhen = times.length > 1 && short(picture.time, 6) !== short(time, 6);
    const details = [elsewhen && `t = ${short(picture.time, 6)}`, doubted && 'in doubt'];
    const detail = details.filter(Boolean).join(', ') || undefined;
    return { label: title, detail, ...styleOf(sitter.index), points: profileOf(picture, key) };
  });
  const plot = profilePlot(first.picture, first.key, first.label, range);
  const x = { ...plot.x, label: unique(curves.map(({ picture }) => axisName(picture, 0))).join(' or ') };
  return {
    ...plot,
    x,
    lines,
    time: times.length > 1 ? time : plot.time,
    doubted: curves.length === 1 && first.doubted,
  };
}

function differencesOf({ sitters, base, quantities }: Moment, k: number): Drawn[] {
  const { key, kind, of } = quantities[k];
  // The phase has no difference of its own: that of the modulus holds it.
  if (kind === 'arg' && quantities.some((other) => other.kind === 'abs' && other.of === of)) return [];
  return sitters.flatMap((sitter) => {
    const { difference } = sitter;
    if (!difference?.comparable || isFormula(difference.picture, key)) return [];
    const { picture } = difference;
    const doubted = isDoubted(sitter) || isDoubted(base);
    return [{ sitter, title: minus(sitter, base), doubted, picture, ...inDifference(picture.fields, key) }];
  });
}

/** Curves overlaid, pictures side by side on one scale, and the differences from the base. */
export function solutionCharts(moment: Moment, view: ComparisonView, steady: SteadyScales | null): Charts {
  const { sitters, base, quantities, time, notes } = moment;
  const isCurve = ({ picture }: Drawn): boolean => picture.axes.length === 1;

  function panelsOf({ key, label }: Quantity, k: number): ItemPanel[] {
    const about = (title: string): string => (quantities.length > 1 ? `${title}, ${label}` : title);
    const own = sitters.flatMap((sitter): Drawn[] => {
      const picture = sitter.pictures[k];
      return picture ? [{ sitter, title: sitter.label, picture, key, label, doubted: isDoubted(sitter) }] : [];
    });
    const range = steady?.ranges.get(key) ?? extentOf(own);
    const differences = differencesOf(moment, k);
    const reach = steady?.reach.get(differences[0]?.key) ?? 0;
    const isModulus = reach > 0 && quantityOf(differences[0].picture, differences[0].key).kind === 'abs';
    const spread: Extent | null = reach > 0 ? [isModulus ? 0 : -reach, reach] : extentOf(differences);

    const [curves, gaps] = [own.filter(isCurve), differences.filter(isCurve)];
    const alone = own.filter((drawn) => !isCurve(drawn) || curves.length === 1 || quantities.length === 1);
    const gapTitle = gaps.length === 1 ? gaps[0].title : `Differences from ${letter(base.index)}`;
    const titled = (drawn: Drawn): Drawn => ({ ...drawn, title: about(drawn.title) });
    return [
      ...(curves.length > 1 ? [{ title: about('Solutions overlaid'), plot: overlay(curves, range, time) }] : []),
      ...(gaps.length > 0 ? [{ title: about(gapTitle), plot: overlay(gaps, spread, time) }] : []),
      ...alone.map((drawn) => ownPanel(titled(drawn), range, view)),
      ...differences.filter((drawn) => !isCurve(drawn)).map((drawn) => ownPanel(titled(drawn), spread, view, true)),
    ];
  }
  return { panels: quantities.flatMap(panelsOf), notes };
}
