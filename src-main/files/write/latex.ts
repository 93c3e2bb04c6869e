import { product } from '../../../src-solver/spectral/grid';
import type { Norm } from '../../../src-solver/spectral/norms';
import type { RunRecord, StudyRecord } from '../../api/records';
import { groupBy } from '../../figures/plots/collections';
import type { Curve } from '../../figures/plots/convergence';
import { sweepText } from '../../figures/plots/format';
import { inRows } from '../../figures/print/sheet';
import { captionOf, texFile, texText } from '../../figures/print/tex';
import { errorCaption, type ErrorSet } from '../../figures/sheets/error-sets';

/** What fits on a page. */
const MOST = { methods: 3, rows: 36, letters: 24 };

function scientific(value: number, digits: number): string {
  const [mantissa, exponent] = value.toExponential(digits).split('e');
  return value === 0 ? '$0$' : `$${mantissa}{\\times}10^{${Number(exponent)}}$`;
}

const orderCell = (order: number | null | undefined): string =>
  Number.isFinite(order) ? `$${order?.toFixed(2)}$` : '--';

function errorCell({ status, error }: RunRecord, norm: Norm): string {
  if (status !== 'done') return status === 'diverged' || status === 'failed' ? status : '--';
  return error ? scientific(error[norm], 2) : '--';
}

/** log(e₁/e₂) / log(h₁/h₂) from the row above, where h is the step or the grid's spacing. */
function observedOrder(coarse: RunRecord | undefined, fine: RunRecord, { refined, norm }: ErrorSet): number | null {
  if (!coarse?.error?.[norm] || !fine.error?.[norm]) return null;
  const ratio =
    refined === 'time' ? coarse.step / fine.step : (product(fine.n) / product(coarse.n)) ** (1 / fine.n.length);
  return Math.log(coarse.error[norm] / fine.error[norm]) / Math.log(ratio);
}

const row = (cells: string[]): string => `${cells.join(' & ')} \\\\`;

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
      inRows([...curves[0].runs.keys()], MOST.rows).map((indices) => [
        '\\begin{table}[htbp]',
        '\\centering\\footnotesize\\setlength{\\tabcolsep}{4pt}\\renewcommand{\\arraystretch}{1.15}',
        '\\providecommand{\\toprule}{\\hline}\\providecommand{\\midrule}{\\hline}\\providecommand{\\bottomrule}{\\hline}',
        captionOf([`${title}.`, errorCaption(study, [set]), 'Each order is observed from the row above.']),
        '\\smallskip',
        ...tabular(set, curves, indices),
        '\\end{table}',
      ]),
    );
}

/** The errors and observed orders of each set of runs. */
export const latexOf = (study: StudyRecord, sets: ErrorSet[], isStandalone: boolean): string[] =>
  texFile(
    sets.flatMap((set) => tablesOf(study, set)),
    'booktabs',
    isStandalone,
  );
