import { product } from '../../src-solver/spectral/grid';
import { getPath } from '../../src-solver/study/paths';
import { readStudyText } from '../../src-solver/study/read';
import { type SweepAxis, sweepAxes } from '../../src-solver/study/sweep';
import { validateStudy } from '../../src-solver/study/validate';
import { attachmentsOf } from '../store/attachments';
import { damaged } from '../store/faults';
import { settingsOf, type StudyRow } from '../store/rows';
import type { Store } from '../store/store';
import { combinationCount } from '../store/study-runs';

const SHELL = { equation: { f: 0 }, domain: { bounds: [] }, time: { end: 1 } };

/** A page asks again and again about one study, whose sweep never changes. */
let last = { id: '', axes: [] as SweepAxis[] };

/** The values of each swept path, from the study's text: far quicker than from all its combinations. */
export function axesOfStudy(store: Store, study: StudyRow): SweepAxis[] {
  if (settingsOf(study).sweepPaths.length === 0) return [];
  if (last.id === study.id) return last.axes;
  const [{ bytes }] = attachmentsOf(store, study.seq, 'study');
  const { document } = readStudyText(Buffer.from(bytes).toString());
  const [sweep, parameters] = [getPath(document, 'sweep'), getPath(document, 'parameters') ?? null];
  const axes = sweepAxes(document, validateStudy({ ...SHELL, sweep, parameters }));
  if (product(axes.map(({ values }) => values.length)) !== combinationCount(store, study.seq)) {
    throw damaged(store.path, `the runs of ${study.id} are not those of its sweep`);
  }
  return (last = { id: study.id, axes }).axes;
}
