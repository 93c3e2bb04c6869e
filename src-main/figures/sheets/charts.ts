import { InputError } from '../../../src-solver/input-error';
import { AXIS_NAMES } from '../../../src-solver/spectral/grid';
import type { Picture, RunDetail, StudyRecord } from '../../api/records';
import { methodStyle } from '../method-style';
import { extent } from '../plots/collections';
import { colourScale } from '../plots/colour-map';
import { convergencePlot, refinementsOf, workPlot } from '../plots/convergence';
import { FIELDS, planePlot, profilePlot, spaceTimePlot } from '../plots/fields';
import { short, sweepText } from '../plots/format';
import type { Plot } from '../plots/plot';
import { withPublished } from '../plots/published';
import { hasResult, representative, runText } from '../plots/runs';
import { driftPlot, observablePlot } from '../plots/series';
import { curvePlot, mapPlot } from '../plots/sweep';
import { axesOf, heldValue, runsAt, suitsLog } from '../plots/sweep-choices';
import { factorsOf, levelsOf, resultsOf } from '../plots/sweep-samples';
import type { Panel, Sheet } from '../print/sheet';
import { chosenRuns, errorCaption, type ErrorSet, errorSetsOf } from './error-sets';
import type { Chart, ChartOptions } from './options';

/** What the figures of a run are drawn from, by its id. */
export interface SavedRuns {
  detail(id: string): RunDetail;
  /** Of the final state. */
  picture(id: string): Picture;
  spaceTime(id: string): Picture;
}

/** Rows of a figure, and results of a sweep. */
const MOST = { errorSets: 8, results: 6 };

function errorPanels(study: StudyRecord, set: ErrorSet, { chart, work = 'seconds', published }: ChartOptions): Panel[] {
  const { combination, refined, norm, curves } = set;
  if (published && !(study.published && norm === 'energy' && refined === 'time' && work === 'seconds')) {
    throw new InputError('Published points need a study that sets "published", the energy norm, and work in seconds.');
  }
  const overlaid = (plot: Plot, by: 'step' | 'seconds'): Plot =>
    published && study.published ? withPublished(plot, study.published, study.methods, by) : plot;
  const titled = (title: string): string => sweepText(combination.sweep) || title;
  const floor = combination.floor?.[norm];
  const convergence = {
    title: titled('Convergence'),
    plot: overlaid(convergencePlot(curves, refined, norm, floor), 'step'),
  };
  const precision = { title: titled('Work–precision'), plot: overlaid(workPlot(curves, work, norm, floor), 'seconds') };
  return [...(chart === 'work' ? [] : [convergence]), ...(chart === 'convergence' ? [] : [precision])];
}

function errorSheet(study: StudyRecord, options: ChartOptions): Sheet {
  const all = errorSetsOf(study, options);
  const sets = all.slice(0, MOST.errorSets);
  const panels = sets.flatMap((set) => errorPanels(study, set, options));
  const sentences = [
    errorCaption(study, sets),
    panels.some(({ plot }) => plot.lines?.some(({ detail }) => detail)) && 'Fitted orders are in brackets.',
    options.published && 'Rings are the points published by Li, Schratz and Zivcovich.',
    options.published && options.chart !== 'convergence' && "Their seconds are those of the authors' machine.",
    all.length > sets.length && `These are the first of ${study.combinations.length} combinations.`,
  ];
  return { title: study.name, caption: sentences.filter(Boolean).join(' '), panels };
}

/** The observables against what is swept or, if there are none, the likeliest other result. */
function sweepSheet(study: StudyRecord, { norm = study.norm }: ChartOptions): Sheet {
  const [factors, results, choices] = [factorsOf(study), resultsOf({ ...study, norm }), { held: {} }];
  if (study.sweepPaths.length === 0) throw new InputError(`${study.id} has no sweep.`);
  if (results.length === 0) throw new InputError(`${study.id} has no finished run.`);
  const { x, y } = axesOf(factors, choices);
  const others = factors.filter((factor) => factor !== x && factor !== y);
  const runs = runsAt(study.runs, others, choices).filter(({ method }) => !y || method === study.runs[0].method);
  const logX = suitsLog(levelsOf(x, runs).numbers);
  const observed = results.filter(({ key }) => key.startsWith('observe.')).slice(0, MOST.results);
  const held = others.map((factor) => {
    const value = heldValue(factor, study.runs, choices);
    if (value !== null) return `At ${factor.label} = ${value}.`;
    return factor.kind === 'seed' ? 'Median over the seeds.' : `At the largest ${factor.label}.`;
  });
  return {
    title: study.name,
    caption: [...(y ? [`Method ${runs[0].method}.`] : []), ...held].join(' '),
    panels: (observed.length > 0 ? observed : [results[0]]).map((result) => ({
      title: '',
      plot: y ? mapPlot(runs, result, x, y, result.log) : curvePlot(runs, result, x, logX, result.log),
    })),
  };
}

/** u beside v: curves in 1D, heat maps in 2D, and the middle slice across each axis in 3D. */
function solutionPanels(picture: Picture): Panel[] {
  const { axes } = picture;
  const slices = axes.length === 3 ? axes.map(({ length }, axis) => ({ axis, index: length >> 1 })) : [undefined];
  return slices.flatMap((slice) =>
    FIELDS.map((field) => ({
      title: `${field} at t = ${short(picture.time)}${slice ? `, ${AXIS_NAMES[slice.axis]} = ${short(axes[slice.axis][slice.index])}` : ''}`,
      plot:
        axes.length === 1
          ? profilePlot(picture, field, field)
          : planePlot(picture, field, colourScale(field, extent(picture[field])), slice),
    })),
  );
}

function runPanels(saved: SavedRuns, run: RunDetail, chart: Chart): Panel[] {
  if (chart === 'solution') return solutionPanels(saved.picture(run.id));
  if (chart === 'space-time') {
    const picture = saved.spaceTime(run.id);
    if (picture.axes[0].length < 3)
      throw new InputError(`${run.id} kept no frames between its ends. Set output.frames.`);
    return FIELDS.map((field) => ({
      title: field,
      plot: spaceTimePlot(picture, field, colourScale(field, extent(picture[field]))),
    }));
  }
  if (chart !== 'energy' && chart !== 'observables') {
    throw new InputError(`The chart "${chart}" is of a whole study. Give its id, ${run.studyId}.`);
  }
  if (!run.series) throw new InputError(`Run ${run.id} has no results: it is ${run.status}.`);
  const recordings = [{ label: run.method, colour: methodStyle(run.method).colour, series: run.series }];
  if (chart === 'energy') return [{ title: 'Energy drift', plot: driftPlot(recordings) }];
  const names = Object.keys(run.series.observables);
  if (names.length === 0)
    throw new InputError(`${run.id} has no observables. Its study would list them under "observe".`);
  return names.map((name) => ({ title: '', plot: observablePlot(recordings, name) }));
}

export function runSheet(saved: SavedRuns, id: string, { chart = 'solution' }: ChartOptions): Sheet {
  const run = saved.detail(id);
  const caption = `${runText(run)}.${run.message ? ` ${run.message}` : ''}`;
  return { title: run.name || run.studyName, caption, panels: runPanels(saved, run, chart) };
}

/** By default the errors of a convergence study, the results of a sweep, or else the solution. */
export function studySheet(saved: SavedRuns, study: StudyRecord, options: ChartOptions): Sheet {
  const { chart } = options;
  const runs = chosenRuns(study, options);
  const first = runs.filter(({ combination }) => combination === runs[0].combination);
  const converges = study.combinations[first[0]?.combination]?.reference !== 'none' && refinementsOf(first).length > 0;
  if (chart === 'convergence' || chart === 'work' || (!chart && converges)) return errorSheet(study, options);
  if (chart === 'sweep' || (!chart && runs.length > first.length)) return sweepSheet(study, options);
  const run = representative(first.filter(hasResult));
  if (!run) throw new InputError(`${study.id} has no finished run.`);
  return runSheet(saved, run.id, options);
}
