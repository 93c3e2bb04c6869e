import { setImmediate as nextTurn } from 'node:timers/promises';
import type { BackendId } from '../../src-solver/backends/space';
import { InputError } from '../../src-solver/input-error';
import { workOf } from '../../src-solver/run/cost';
import { dataKey } from '../../src-solver/run/initial-data';
import { methodName, type RunInput } from '../../src-solver/run/input';
import { product } from '../../src-solver/spectral/grid';
import type { Role } from '../../src-solver/study/combination';
import { blameSweep, type Plan, type PlannedCombination, planStudy } from '../../src-solver/study/plan';
import { locateProblems, readStudyText } from '../../src-solver/study/read';
import type { Draft, RunOptions } from '../api/api';
import { embeddedFiles } from '../files/sources';
import { attach } from '../store/attachments';
import { insertCombination, insertRun, insertStudy, publish } from '../store/insert';
import { studyBySeq, type StudyRow } from '../store/rows';
import type { Store } from '../store/store';
import { discard } from '../store/trash';
import { type DataSources, openDataSources } from './data-sources';
import { FinestRuns } from './finest-runs';
import type { Pool } from './pool';
import { sampleOf } from './sample';

export const UNTITLED = 'Untitled study';

/** A draft that has passed every check that needs no stepping. */
export interface Survey {
  draft: Draft;
  plan: Plan;
  sources: DataSources;
  methods: string[];
  runs: number;
  references: number;
  work: number;
  warnings: string[];
  /** Doubts that the runs will have. They are not saved with the study, since the runs report them. */
  forecast(): Promise<string[]>;
}

/** So many distinct initial data are looked at beforehand. The rest of a large sweep's are checked as they run. */
const INSPECTED = { count: 100, cells: 2 ** 22 };
const MOST_WARNINGS = 20;
const SLICE_MILLISECONDS = 30;

/** Works through items in slices, between which the process answers other calls. */
async function inSlices<T>(
  items: Iterator<T>,
  visit: (item: T) => void,
  around = (slice: () => boolean): boolean => slice(),
): Promise<void> {
  function slice(): boolean {
    for (const deadline = performance.now() + SLICE_MILLISECONDS; performance.now() < deadline;) {
      const item = items.next();
      if (item.done) return false;
      visit(item.value);
    }
    return true;
  }
  while (around(slice)) await nextTurn();
}

interface PlannedRun {
  position: number;
  combination: PlannedCombination;
  /** Whether it is the first of its combination. */
  first: boolean;
  role: Role;
  input: RunInput;
}

function* runsAt(position: number, combination: PlannedCombination): Generator<PlannedRun> {
  let count = 0;
  for (const run of combination.runs()) yield { position, combination, first: count++ === 0, ...run };
}

function* runsOf(plan: Plan): Generator<PlannedRun> {
  let position = 0;
  for (const combination of plan.combinations()) yield* runsAt(position++, combination);
}

/** Goes through the runs of a plan. Each stands for `weight` runs, by default for itself alone. */
export type Pass = (plan: Plan, visit: (run: PlannedRun, weight?: number) => void) => Promise<void>;

const everyRun: Pass = (plan, visit) => inSlices(runsOf(plan), visit);

/** Takes no longer for a large sweep than for a small one, but may miss a fault of a few of its combinations. */
export const sampledRuns: Pass = (plan, visit) => {
  const positions = sampleOf(plan);
  if (positions.length === plan.combinationCount) return everyRun(plan, visit);
  function* runs(): Generator<PlannedRun> {
    for (const position of positions) yield* runsAt(position, plan.combination(position));
  }
  return inSlices(runs(), (run) => visit(run, plan.combinationCount / positions.length));
};

export async function withPlan<T>(
  store: Store,
  draft: Draft,
  use: (plan: Plan, sources: DataSources) => Promise<T>,
): Promise<T> {
  const { document } = readStudyText(draft.text);
  const sources = await openDataSources(store, { ...embeddedFiles(document), ...draft.files });
  try {
    return await use(planStudy(document, sources.load), sources);
  } catch (error) {
    throw error instanceof InputError ? new InputError(locateProblems(draft.text, error.problems)) : error;
  }
}

/** Checks the runs of a draft: by default all of them, saving nothing. */
export const survey = (store: Store, pool: Pool, draft: Draft, backend: BackendId, pass = everyRun): Promise<Survey> =>
  withPlan(store, draft, async (plan, sources) => {
    const totals = { runs: 0, references: 0, work: 0 };
    const [methods, warnings] = [new Set<string>(), new Set<string>()];
    const inspected = new Map<string, { input: RunInput; position: number }>();
    const finest = new FinestRuns();
    let cells = 0;
    await pass(plan, ({ position, combination, first, role, input }, weight = 1) => {
      totals[role === 'run' ? 'runs' : 'references'] += weight;
      totals.work += weight * workOf(input);
      // A method that a search is to choose joins the study's when it has.
      if (role === 'run' && (input.goal?.methods.length ?? 1) === 1) methods.add(methodName(input.method));
      if (role === 'run') finest.add(position, input);
      if (!first) return;
      if (warnings.size < MOST_WARNINGS) combination.warnings.forEach((warning) => warnings.add(warning));
      if (inspected.size >= INSPECTED.count || cells >= INSPECTED.cells || inspected.has(dataKey(input))) return;
      inspected.set(dataKey(input), { input, position });
      cells += product(input.initial.n);
    });

    const samples = [...inspected.values()];
    const found = await pool.ask('inspect', {
      inputs: samples.map(({ input }) => input),
      backend,
      data: sources.values,
    });
    if ('problems' in found) {
      const { position } = samples[found.index];
      throw new InputError(
        found.problems.map((problem) => blameSweep(problem, plan.combination(position).sweep, position === 0)),
      );
    }
    return {
      draft,
      plan,
      sources,
      methods: [...methods],
      runs: Math.round(totals.runs),
      references: Math.round(totals.references),
      work: totals.work,
      forecast: () => pool.ask('foresee', { groups: finest.groups(), backend, data: sources.values }),
      warnings: [...plan.warnings(), ...sources.warnings, ...warnings, ...found.warnings].slice(0, MOST_WARNINGS),
    };
  });

/** Queues every run of a study that is not yet published, and shows each to `visit`. */
export const insertRuns = (
  store: Store,
  study: StudyRow,
  plan: Plan,
  visit?: (run: PlannedRun) => void,
): Promise<void> =>
  inSlices(
    runsOf(plan),
    (run) => {
      const { position, combination, first, role, input } = run;
      if (first) insertCombination(store, study, position, combination);
      insertRun(store, study, position, role, input);
      visit?.(run);
    },
    (slice) => store.write(slice),
  );

export function publishStudy(store: Store, study: StudyRow, { draft, sources, methods, warnings }: Survey): StudyRow {
  store.write(() => {
    attach(store, study.seq, { kind: 'study', name: '', bytes: Buffer.from(draft.text) });
    for (const attachment of sources.attachments) attach(store, study.seq, attachment);
    publish(store, study, methods, warnings);
  });
  return studyBySeq(store, study.seq) as StudyRow;
}

/** Saves a study with all its runs queued. It appears whole or not at all. */
export async function saveStudy(
  store: Store,
  checked: Survey,
  options: RunOptions,
  fallbackName = UNTITLED,
): Promise<StudyRow> {
  const study = insertStudy(store, checked.plan, options.backend ?? 'simd', options.fresh ?? false, fallbackName);
  try {
    await insertRuns(store, study, checked.plan);
    return publishStudy(store, study, checked);
  } catch (error) {
    discard(store, study.seq);
    throw error;
  }
}
