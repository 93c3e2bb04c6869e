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
import type { Pool } from './pool';
import type { TaskResult } from './tasks/list';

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

function* runsOf(plan: Plan): Generator<PlannedRun> {
  let position = 0;
  for (const combination of plan.combinations()) {
    let count = 0;
    for (const run of combination.runs()) yield { position, combination, first: count++ === 0, ...run };
    position++;
  }
}

async function withPlan<T>(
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

/** Checks every run of a draft, saving nothing. */
export const survey = (store: Store, pool: Pool, draft: Draft, backend: BackendId): Promise<Survey> =>
  withPlan(store, draft, async (plan, sources) => {
    const totals = { runs: 0, references: 0, work: 0 };
    const [methods, warnings] = [new Set<string>(), new Set<string>()];
    const inspected = new Map<string, { input: RunInput; position: number }>();
    let cells = 0;
    await inSlices(runsOf(plan), ({ position, combination, first, role, input }) => {
      totals[role === 'run' ? 'runs' : 'references']++;
      totals.work += workOf(input);
      if (role === 'run') methods.add(methodName(input.method));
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
      ...totals,
      warnings: [...warnings, ...found.warnings].slice(0, MOST_WARNINGS),
    };
  });

export const previewDraft = (store: Store, pool: Pool, draft: Draft): Promise<TaskResult<'preview'>> =>
  withPlan(store, draft, (plan, sources) => {
    const { input } = [...plan.combination(0).runs()].find(({ role }) => role === 'run') as PlannedRun;
    return pool.ask('preview', { input, backend: 'simd', data: sources.values });
  });

/** Saves a study with all its runs queued. It appears whole or not at all. */
export async function saveStudy(
  store: Store,
  { draft, plan, sources, methods, warnings }: Survey,
  options: RunOptions,
  fallbackName = UNTITLED,
): Promise<StudyRow> {
  const study = insertStudy(store, plan, options.backend ?? 'simd', options.fresh ?? false, fallbackName);
  try {
    await inSlices(
      runsOf(plan),
      ({ position, combination, first, role, input }) => {
        if (first) insertCombination(store, study, position, combination);
        insertRun(store, study, position, role, input);
      },
      (slice) => store.write(slice),
    );
    store.write(() => {
      attach(store, study.seq, { kind: 'study', name: '', bytes: Buffer.from(draft.text) });
      for (const attachment of sources.attachments) attach(store, study.seq, attachment);
      publish(store, study, methods, warnings);
    });
  } catch (error) {
    discard(store, study.seq);
    throw error;
  }
  return studyBySeq(store, study.seq) as StudyRow;
}
