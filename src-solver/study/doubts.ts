import { type Doubt, DOUBT_KINDS } from '../run/findings';

export interface MergedDoubt extends Doubt {
  /** How many runs have a doubt of this kind. */
  runs: number;
  /** The run whose message this is: the finest that has the doubt. */
  runId: string;
}

interface DoubtedRun {
  id: string;
  method: string;
  n: number[];
  steps: number;
  doubts: Doubt[];
}

const NAMED_METHODS = 4;

const fineness = ({ n, steps }: DoubtedRun): number => n.reduce((total, size) => total * size, steps);

/** One doubt of each kind for a study of so many runs, which says which runs have it. */
export function mergeDoubts(runs: Iterable<DoubtedRun>, runCount = 1): MergedDoubt[] {
  const found = new Map<string, { finest: DoubtedRun; count: number; methods: Set<string> }>();
  for (const run of runs) {
    for (const { kind } of run.doubts) {
      const group = found.get(kind) ?? { finest: run, count: 0, methods: new Set() };
      if (fineness(run) > fineness(group.finest)) group.finest = run;
      group.count++;
      group.methods.add(run.method);
      found.set(kind, group);
    }
  }
  return DOUBT_KINDS.flatMap((kind) => {
    const group = found.get(kind);
    if (!group) return [];
    const { finest, count, methods } = group;
    const { message } = finest.doubts.find((doubt) => doubt.kind === kind) as Doubt;
    const example = `${finest.method} with ${finest.steps} steps`;
    const names = methods.size > 1 && methods.size <= NAMED_METHODS ? ` (${[...methods].join(', ')})` : '';
    const lead =
      count > 1
        ? `In ${count} of ${runCount} runs${names}, such as ${example}: `
        : runCount > 1
          ? `In ${example}: `
          : '';
    return [{ kind, message: lead + message, runs: count, runId: finest.id }];
  });
}
