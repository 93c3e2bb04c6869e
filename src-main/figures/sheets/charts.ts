import { InputError } from '../../../src-solver/input-error';
import type { RunRecord, StudyRecord } from '../../api/records';
import { convergencePlot, refinementsOf, workPlot } from '../plots/convergence';
import { sweepText } from '../plots/format';
import type { Plot } from '../plots/plot';
import { withPublished } from '../plots/published';
import { hasResult, representative } from '../plots/runs';
import { curvePlot, mapPlot } from '../plots/sweep';
import { axesOf, heldValue, runsAt, suitsLog } from '../plots/sweep-choices';
import { factorsOf, levelsOf, lifetimeNotes, resultsOf, withChosenMethodsJoined } from '../plots/sweep-samples';
import type { Panel, Sheet } from '../print/sheet';
import { chosenRuns, errorCaption, type ErrorSet, errorSetsOf } from './error-sets';
import type { ChartOptions } from './options';
import { runSheet, type SavedRuns } from './run-sheets';

/** Rows of a figure, and results of a sweep. */
const MOST = { errorSets: 8, results: 6 };
const CELL_SIGNS =
  'In a cell, × marks a run that diverged, ! one that failed, and ? one in doubt; small cells are grey instead.';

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
    options.published &&
      options.chart !== 'convergence' &&
      "The published times were measured on the authors' machine.",
    all.length > sets.length && `These are the first of ${study.combinations.length} combinations.`,
  ];
  return { title: study.name, caption: sentences.filter(Boolean).join(' '), panels };
}

/** The likeliest result and the observables, against what is swept. */
function sweepSheet(study: StudyRecord, { norm = study.norm }: ChartOptions): Sheet {
  const [factors, results, choices] = [factorsOf(study), resultsOf({ ...study, norm }), { held: {} }];
  if (study.sweepPaths.length === 0) throw new InputError(`${study.id} has no sweep.`);
  if (results.length === 0) throw new InputError(`${study.id} has no finished run.`);
  const { x, y } = axesOf(factors, choices);
  const others = factors.filter((factor) => factor !== x && factor !== y);
  const runs = runsAt(study.runs, others, choices).filter(({ method }) => !y || method === study.runs[0].method);
  const logX = suitsLog(levelsOf(x, runs).numbers);
  const shown = results.filter(({ key }, index) => index === 0 || key.startsWith('observe.')).slice(0, MOST.results);
  const isMarked = runs.some(({ status, doubts }) => status === 'diverged' || status === 'failed' || doubts.length > 0);
  const held = others.map((factor) => {
    const value = heldValue(factor, study.runs, choices);
    if (value !== null) return `At ${factor.label} = ${value}.`;
    return factor.kind === 'seed' ? 'Median over the seeds.' : `At the largest ${factor.label}.`;
  });
  return {
    title: study.name,
    caption: [
      ...(y ? [`Method ${runs[0].method}.`] : []),
      ...held,
      ...lifetimeNotes(runs, results[0]),
      ...(y && isMarked ? [CELL_SIGNS] : []),
    ].join(' '),
    panels: shown.map((result) => ({
      title: '',
      plot: y ? mapPlot(runs, result, x, y, result.log) : curvePlot(runs, result, x, logX, result.log),
    })),
  };
}

/** The run that stands for a study: the finest of the first method, in the first or the chosen combination. */
export function shownRun(study: StudyRecord, options: ChartOptions): RunRecord {
  const runs = chosenRuns(study, options);
  const run = representative(runs.filter((each) => each.combination === runs[0].combination && hasResult(each)));
  if (!run) throw new InputError(`${study.id} has no finished run.`);
  return run;
}

/** By default the errors of a convergence study, the results of a sweep, or else the solution. */
export function studySheet(saved: SavedRuns, study: StudyRecord, options: ChartOptions): Sheet {
  const { time, field, chart = time === undefined && field === undefined ? undefined : 'solution' } = options;
  const runs = chosenRuns(study, options);
  const first = runs.filter(({ combination }) => combination === runs[0].combination);
  const converges = study.combinations[first[0]?.combination]?.reference !== 'none' && refinementsOf(first).length > 0;
  if (chart === 'convergence' || chart === 'work' || (!chart && converges)) return errorSheet(study, options);
  if (chart === 'sweep' || (!chart && runs.length > first.length))
    return sweepSheet(withChosenMethodsJoined(study), options);
  return runSheet(saved, shownRun(study, options).id, options);
}
