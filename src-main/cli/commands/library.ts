import type { Page, RunDetail } from '../../api/records';
import { cancelSubmission } from '../../cluster/cancel';
import { sweepText } from '../../figures/plots/format';
import { listRuns, listStudies } from '../../store/library';
import { find } from '../../store/rows';
import { runDetail } from '../../store/run-records';
import { submissionsOf } from '../../store/submissions';
import { emptyTrash, moveToTrash } from '../../store/trash';
import { rounded, scientific, table, tell } from '../output';
import { runReport } from '../report';
import { answer, type CommonOptions, withLab } from '../session';
import { printStudy, warn } from './run';

const EVERY_ROW = { limit: Number.MAX_SAFE_INTEGER - 1 };

const localTime = (iso: string): string => new Date(iso).toLocaleString('sv-SE').slice(0, 16);

function rowsOf<Row>({ rows }: Page<Row>, options: CommonOptions, filter: string): Row[] {
  if (rows.length === 0 && !options.json)
    tell(filter ? 'Nothing matches.' : 'Nothing is saved yet. Try: kglab run paper-rough');
  return rows;
}

export const list = (words: string[], options: CommonOptions & { runs?: boolean }): Promise<void> =>
  withLab(options, ({ store }) => {
    const filter = words.join(' ');
    if (options.runs) {
      const runs = rowsOf(listRuns(store, { filter, ...EVERY_ROW }), options, filter);
      return answer(options, runs, () =>
        table(
          ['id', 'study', 'name', 'method', 'n', 'steps', 'energy error', 'seconds', 'status', 'doubts', 'sweep'],
          () =>
            runs.map((run) => [
              run.id,
              run.studyName,
              run.name,
              run.method,
              run.n.join('×'),
              run.steps,
              scientific(run.error?.energy),
              rounded(run.seconds, 3),
              run.status,
              run.doubts.map(({ kind }) => kind).join(', '),
              sweepText(run.sweep),
            ]),
        ),
      );
    }
    const studies = rowsOf(listStudies(store, { filter, ...EVERY_ROW }), options, filter);
    return answer(options, studies, () =>
      table(['id', 'created', 'status', 'runs', 'name', 'tags', 'diverged', 'in doubt'], () =>
        studies.map((study) => [
          study.id,
          localTime(study.created),
          study.status,
          `${study.finishedCount}/${study.runCount}`,
          study.name,
          study.tags.join(', '),
          study.divergedCount || null,
          study.doubtedCount || null,
        ]),
      ),
    );
  });

export function printRun(run: RunDetail, options: CommonOptions): Promise<void> {
  run.warnings.forEach(warn);
  return answer(options, run, () => runReport(run));
}

export const show = (id: string, options: CommonOptions): Promise<void> =>
  withLab(options, (lab) => {
    if (find(lab.store, id).kind === 'study') return printStudy(lab, id, options);
    return printRun(runDetail(lab.store, id), options);
  });

export const erase = (ids: string[], options: CommonOptions): Promise<void> =>
  withLab(options, ({ store }) => {
    const deleted = [...new Set(ids)];
    // Read first, since any other process may erase them as soon as they are in the trash.
    const submissions = deleted.flatMap((id) => {
      const { kind, study } = find(store, id);
      return kind === 'study' ? submissionsOf(store, study.seq) : [];
    });
    store.withRoom(() => store.write(() => deleted.forEach((id) => moveToTrash(store, id, 0))));
    submissions.flatMap((submission) => cancelSubmission(submission) ?? []).forEach(warn);
    emptyTrash(store);
    return answer(options, { deleted }, () => deleted.map((id) => `Deleted ${id}.`));
  });
