import { Command, InvalidArgumentError, Option } from 'commander';
import { BACKEND_IDS } from '../../src-solver/backends/space';
import { InputError } from '../../src-solver/input-error';
import { LIMITS } from '../../src-solver/limits';
import { didYouMean, quoted } from '../../src-solver/nearest';
import { NORMS } from '../../src-solver/spectral/norms';
import { EXPORT_FORMATS, LATEX_TABLES } from '../api/exports';
import { NAMED_OPTIONS } from '../cluster/script';
import { CHARTS, WORK_MEASURES } from '../figures/sheets/options';
import { VERSION } from '../version';
import { withComparisonOptions } from './comparison-options';

export const wholeNumberBetween =
  (least: number, most: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };

function finiteNumber(text: string): number {
  if (text.trim() && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('Give a number.');
}

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

const withJobs = (command: Command): Command =>
  command
    .option('--jobs <n>', 'the cores to use, for runs and their threads (default: all)', wholeNumberBetween(1, 1024))
    .option('--threads <n>', 'the most threads for one run (default: the idle cores)', wholeNumberBetween(1, 1024));

const withStudy = (command: Command): Command =>
  command
    .argument('<study>', 'a JSON or YAML file, or the name of an example')
    .option('--set <path=value>', 'change a field of the study; may be repeated', repeated)
    .addOption(
      new Option('--backend <name>', 'simd (the default), or the slower fftjs for cross-checks').choices(BACKEND_IDS),
    );

const withExportOptions = (command: Command): Command =>
  command
    .option('--format <name>', `one of ${EXPORT_FORMATS.join(', ')} (default: from the file extension of --out)`)
    .option('--out <file>', 'where to write (default: standard output)')
    .option('--force', 'replace the file if it exists')
    .addOption(new Option('--chart <name>', 'what svg, pdf and pgfplots show').choices(CHARTS))
    .addOption(new Option('--norm <name>', "of the errors (default: the study's)").choices(NORMS))
    .addOption(new Option('--work <measure>', 'of the work–precision chart').choices(WORK_MEASURES))
    .option('--combination <k>', 'only the k-th combination of a sweep', wholeNumberBetween(1, LIMITS.runs))
    .option('--time <t>', 'take the frame nearest to this time (default: the final state)', finiteNumber)
    .option('--field <formula>', 'what a picture or a movie shows: a field, or a formula such as energy_density')
    .addOption(new Option('--table <name>', 'what latex holds').choices(LATEX_TABLES))
    .option('--published', "add the paper's points to the charts")
    .option('--standalone', 'make LaTeX a whole document')
    .option('--no-frames', 'leave the frames out of npz and mat');

/** A command's work: it takes the arguments, then all the options, and may give an exit status. */
type Action = (...args: never[]) => Promise<number | void>;

/** The commands. Each loads its code only when it is called, which keeps the start quick. */
export function createProgram(): Command {
  const program = new Command('kglab')
    .description('A laboratory for u_tt = c²Δu − m²u + f(u). With no command, opens the desktop app.')
    .version(VERSION)
    .option('--db <path>', "the database (default: KGLAB_DB, or the desktop app's)")
    .option('--json', 'print the result as JSON')
    .configureHelp({ showGlobalOptions: true })
    .helpCommand(true)
    .exitOverride();

  function bind(command: Command, load: () => Promise<Action>): void {
    command.action(async () => {
      const action = (await load()) as (...args: unknown[]) => Promise<number | void>;
      process.exitCode = (await action(...command.processedArgs, command.optsWithGlobals())) ?? 0;
    });
  }
  const add = (usage: string, description: string): Command => program.command(usage).description(description);
  const [running, library] = [() => import('./commands/run'), () => import('./commands/library')];

  bind(
    withJobs(withStudy(add('run', 'run a study and print its errors and orders'))).option(
      '--fresh',
      'reuse no saved result',
    ),
    async () => (await running()).run,
  );
  bind(withStudy(add('check', 'validate a study and count its runs')), async () => (await running()).check);
  bind(withJobs(add('resume <id>', 'finish a study that was stopped')), async () => (await running()).resume);
  bind(
    add('cancel <id>', 'stop a study, here or on the cluster'),
    async () => (await import('./commands/cluster')).cancel,
  );
  bind(
    add('verify <id>', "estimate a run's error with finer steps and a finer grid"),
    async () => (await import('./commands/verify')).verify,
  );
  bind(
    add('list [filter...]', 'list the saved studies, newest first').option('--runs', 'list runs instead'),
    async () => (await library()).list,
  );
  bind(add('show <id>', 'print a saved study or run'), async () => (await library()).show);
  bind(
    withComparisonOptions(
      add('compare [ids...]', 'set two to eight runs or studies side by side, or list the saved comparisons'),
    ),
    async () => (await import('./commands/compare')).compare,
  );
  bind(add('delete <ids...>', 'delete studies or runs permanently'), async () => (await library()).erase);
  bind(
    withExportOptions(add('export <ids...>', 'write a run or a study to a file')),
    async () => (await import('./commands/export')).exportSaved,
  );
  bind(
    add('import <file>', 'merge a bundle into the database'),
    async () => (await import('./commands/import')).importFile,
  );
  const submit = withStudy(add('submit', 'send a study to Slurm, or what is left of a saved one, by its id'))
    .option('--fresh', 'reuse no saved result')
    .option('--wait', 'wait, collect, and print the results')
    .option('--dry-run', 'print the job script and submit nothing')
    .option('--tasks <n>', 'the maximum number of tasks to pack the runs into', wholeNumberBetween(1, LIMITS.runs))
    .option('--threads <n>', 'cores for each task, which large runs use (default: 1)', wholeNumberBetween(1, 1024))
    .option('--directory <path>', 'a folder that the compute nodes can reach (default: beside the database)');
  for (const name of NAMED_OPTIONS) submit.option(`--${name} <value>`, 'passed on to sbatch');
  submit.option('--sbatch <--name=value>', 'any other option of sbatch; may be repeated', repeated);
  bind(submit, async () => (await import('./commands/cluster')).submit);
  bind(
    add('collect <id>', "merge a submitted study's results"),
    async () => (await import('./commands/cluster')).collect,
  );
  bind(
    add('doctor', 'report on this installation and its database, and test the numerics'),
    async () => (await import('./commands/doctor')).doctor,
  );
  bind(add('examples', 'list the examples'), async () => (await import('./commands/catalogue')).examples);
  bind(add('schema', "print the study file's JSON Schema"), async () => (await import('./commands/schema')).schema);
  bind(add('methods', 'list the methods'), async () => (await import('./commands/catalogue')).methods);
  bind(
    withJobs(add('serve', 'offer the window to a browser on this machine')).option(
      '--port <n>',
      'the port (default: any free one)',
      wholeNumberBetween(0, 65535),
    ),
    async () => (await import('./commands/open')).serve,
  );

  bind(program.allowExcessArguments(), async () => {
    const [word] = program.args;
    if (word === undefined) return (await import('./commands/open')).open;
    const names = program.commands.map((command) => command.name());
    throw new InputError(`There is no command ${quoted(word)}.${didYouMean(word, names)} "kglab --help" lists them.`);
  });
  return program;
}
