import type { ExportFormat } from '../../src-main/api/api';
import type { RunDetail, StudyRecord } from '../../src-main/api/records';

/** Each format that suits a study or a run, with what it would hold. */
export type Formats = [ExportFormat, string][];

export function studyFormats(study: StudyRecord): Formats {
  const figures: Formats = [
    ['svg', 'the charts, fit to print'],
    ['pgfplots', 'the charts, for a LaTeX paper'],
    ['latex', 'the table of errors and orders'],
  ];
  const arrays: Formats = [
    ['npz', 'grid, frames and observables'],
    ['mat', 'grid, frames and observables'],
  ];
  return [
    ['csv', 'the table of results'],
    ['json', 'the table of results'],
    ...(study.runCount === 1 ? arrays : []),
    ...(study.runs.some(({ error }) => error) ? figures : []),
    ['study', 'the file that reruns it'],
    ['bundle', 'all of it, for another machine'],
  ];
}

export function runFormats(run: RunDetail): Formats {
  const fields: Formats = [
    ['csv', 'the final state'],
    ['json', 'the final state'],
    ['npz', 'grid, frames and observables'],
    ['mat', 'grid, frames and observables'],
    ['svg', 'the solution, fit to print'],
  ];
  return [...(run.frameTimes.length > 0 ? fields : []), ['study', 'the file that reruns it']];
}
