import { product } from '../../src-solver/spectral/grid';
import { readAxes } from '../../src-solver/study/plan';
import { readStudyText } from '../../src-solver/study/read';
import type { SweepAxis } from '../../src-solver/study/sweep';
import { attachmentsOf } from '../store/attachments';
import { damaged } from '../store/faults';
import { settingsOf, type StudyRow } from '../store/rows';
import type { Store } from '../store/store';
import { combinationCount } from '../store/study-runs';

/** A page asks again and again about one study, whose sweep never changes. */
let last = { id: '', axes: [] as SweepAxis[] };

/** The values of each swept path, from the study's text: far quicker than from all its combinations. */
export function axesOfStudy(store: Store, study: StudyRow): SweepAxis[] {
  if (settingsOf(study).sweepPaths.length === 0) return [];
  if (last.id === study.id) return last.axes;
  const [{ bytes }] = attachmentsOf(store, study.seq, 'study');
  const axes = readAxes(readStudyText(Buffer.from(bytes).toString()).document);
  if (product(axes.map(({ values }) => values.length)) !== combinationCount(store, study.seq)) {
    throw damaged(store.path, `the runs of ${study.id} are not those of its sweep`);
  }
  return (last = { id: study.id, axes }).axes;
}
