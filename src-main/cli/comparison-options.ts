import { type Command, InvalidArgumentError, Option } from 'commander';
import { NORMS } from '../../src-solver/spectral/norms';

export const COMPARISON_FORMATS = ['csv', 'latex', 'svg', 'pdf', 'pgfplots', 'gif'] as const;
export type ComparisonFormat = (typeof COMPARISON_FORMATS)[number];

/** The window's tabs, by their names on the command line. */
export const COMPARISON_CHARTS = {
  sweep: 'Sweep',
  errors: 'Errors',
  solutions: 'Solutions',
  'over-time': 'Over time',
} as const;

function finiteNumber(text: string): number {
  if (text.trim() !== '' && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('Give a number.');
}

export const withComparisonOptions = (command: Command): Command =>
  command
    .option('--saved <name>', 'take the items and choices of a saved comparison')
    .option('--save <name>', 'save the comparison under a name')
    .option('--delete <name>', 'delete a saved comparison; its studies and runs stay')
    .option(
      '--at <name=value>',
      'the run of each study: by a swept path, method, steps or n; may be repeated',
      (value: string, earlier: string[] = []) => [...earlier, value],
    )
    .option('--from <id>', 'the item that is subtracted from the others (default: the first)')
    .addOption(new Option('--format <name>', 'export the table, the charts or a movie').choices(COMPARISON_FORMATS))
    .option('--out <file>', 'where to write (default: standard output)')
    .option('--force', 'replace the file, or the saved comparison, if it exists')
    .option('--standalone', 'make LaTeX a whole document')
    .addOption(new Option('--chart <name>', 'what a figure shows').choices(Object.keys(COMPARISON_CHARTS)))
    .addOption(new Option('--norm <name>', "of errors and differences (default: the first item's)").choices(NORMS))
    .option('--result <name>', 'what a sweep shows, such as observe.peak or error.l2')
    .option('--show <formula>', 'a field or a formula of the fields, such as v or energy_density')
    .option('--time <t>', 'of the solutions (default: the last that all reached)', finiteNumber);
