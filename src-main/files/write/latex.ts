import { product } from '../../../src-solver/spectral/grid';
import type { Norm } from '../../../src-solver/spectral/norms';
import type { RunRecord, StudyRecord } from '../../api/records';
import { groupBy } from '../../figures/plots/collections';
import type { Curve } from '../../figures/plots/convergence';
import { sweepText } from '../../figures/plots/format';
import { inRows } from '../../figures/print/sheet';
import { texFile, texText } from '../../figures/print/tex';
import { chosenRuns, errorCaption, type ErrorSet, errorSetsOf } from '../../figures/sheets/error-sets';
import type { ExportOptions } from '../options';
import { daggerNotes, resultTables } from './latex-results';
import { row, scientific, tableFloat } from './latex-table';

/** What fits on a page. */
const MOST = { methods: 3, rows: 36, letters: 24 };

const orderCell = (order: number | null | undefined): string =>
  Number.isFinite(order) ? `$${order?.toFixed(2)}$` : '--';

function errorCell({ status, error, doubts }: RunRecord, norm: Norm): string {
  if (status !== 'done') return status === 'diverged' || status === 'failed' ? status : '--';
  return error ? scientific(error[norm], 2) + (doubts.length > 0 ? '\\,$\\dagger$' : '') : '--';
}

/** log(e₁/e₂) / log(h₁/h₂) from the row above, where h is the step or the grid's spacing. */
function observedOrder(coarse: RunRecord | undefined, fine: RunRecord, { refined, norm }: ErrorSet): number | null {
  if (!coarse?.error?.[norm] || !fine.error?.[norm]) return null;
  const ratio =
    refined === 'time' ? coarse.step / fine.step : (product(fine.n) / product(coarse.n)) ** (1 / fine.n.length);
  return Math.log(coarse.error[norm] / fine.error[norm]) / Math.log(ratio);
}

/** The curves have the same steps or grids, of which `indices` are the rows of this table. */
function tabular(set: ErrorSet, curves: Curve[], indices: number[]): string[] {
  const { refined, norm } = set;
  const heads = refined === 'time' ? ['steps', '$\\tau$'] : ['$n$'];
  const resolution = ({ steps, step, n }: RunRecord): string[] =>
    refined === 'time' ? [String(steps), scientific(step, 2)] : [`$${n.join('\\times')}$`];
  const results = ({ runs }: Curve, index: number): string[] => [
    errorCell(runs[index], norm),
    orderCell(observedOrder(runs[index - 1], runs[index], set)),
  ];
  return [
    `\\begin{tabular}{${'r'.repeat(heads.length)}${' lr'.repeat(curves.length)}}`,
    '\\toprule',
    row([
      ...heads.map(() => ''),
      ...curves.map(({ label }) => `\\multicolumn{2}{c}{\\texttt{${texText(label, MOST.letters)}}}`),
    ]),
    row([...heads, ...curves.flatMap(() => ['error', 'order'])]),
    '\\midrule',
    ...indices.map((index) =>
      row([...resolution(curves[0].runs[index]), ...curves.flatMap((curve) => results(curve, index))]),
    ),
    '\\midrule',
    row([
      `\\multicolumn{${heads.length}}{l}{fitted order}`,
      ...curves.flatMap(({ fit }) => ['', orderCell(fit?.byNorm[norm])]),
    ]),
    '\\bottomrule',
    '\\end{tabular}',
  ];
}

function tablesOf(study: StudyRecord, set: ErrorSet): string[][] {
  const resolutions = ({ runs }: Curve): string =>
    runs.map(({ steps, n }) => (set.refined === 'time' ? steps : n)).join(';');
  const title = [study.name, sweepText(set.combination.sweep)].filter(Boolean).join(', ');
  return groupBy(set.curves, resolutions)
    .flatMap((curves) => inRows(curves, MOST.methods))
    .flatMap((curves) =>
      inRows([...curves[0].runs.keys()], MOST.rows).map((indices) =>
        tableFloat(
          [
            `${title}.`,
            errorCaption(study, [set]),
            'Each order is observed from the row above.',
            ...daggerNotes(curves.flatMap(({ runs }) => indices.map((index) => runs[index]))),
          ],
          tabular(set, curves, indices),
        ),
      ),
    );
}

/** The errors and observed orders of each set of runs or, if the study measures no errors, the results of each run. */
export function latexOf(study: StudyRecord, options: ExportOptions): string[] {
  const hasErrors = study.combinations.some(({ reference }) => reference !== 'none');
  const { table = hasErrors ? 'errors' : 'results', norm = study.norm, standalone = false } = options;
  const floats =
    table === 'errors'
      ? errorSetsOf(study, options).flatMap((set) => tablesOf(study, set))
      : resultTables(study, chosenRuns(study, options), norm);
  return texFile(floats, 'booktabs', standalone);
}
