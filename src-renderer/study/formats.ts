import type { ExportFormat } from '../../src-main/api/api';
import type { RunDetail, StudyRecord } from '../../src-main/api/records';

/** Each format that suits a study or a run, with what it would hold. */
export type Formats = [ExportFormat, string][];

const holding = (contents: string, ...formats: ExportFormat[]): Formats => formats.map((format) => [format, contents]);

const SOURCE = holding('the file that reruns it', 'study');

export const studyFormats = (study: StudyRecord): Formats => [
  ...holding('the table of results', 'csv', 'json'),
  ...holding(study.runCount === 1 ? 'grid, frames and observables' : 'the table of results', 'npz', 'mat'),
  ...holding('the charts, fit to print', 'svg', 'pgfplots'),
  ...(study.runs.some(({ error }) => error) ? holding('the table of errors and orders', 'latex') : []),
  ...SOURCE,
  ...holding('all of it, for another machine', 'bundle'),
];

export const runFormats = ({ frameTimes }: RunDetail): Formats =>
  frameTimes.length === 0
    ? SOURCE
    : [
        ...holding('the final state', 'csv', 'json'),
        ...holding('grid, frames and observables', 'npz', 'mat'),
        ...holding('the solution, fit to print', 'svg'),
        ...SOURCE,
      ];
