import { glimpseOf, thinned } from '../../../src-solver/run/pictures';
import { fieldsOf, type Series, type State } from '../../../src-solver/run/state';
import { product } from '../../../src-solver/spectral/grid';
import type { Thumbnail } from '../../api/library';
import { extent } from '../../figures/plots/collections';
import { short } from '../../figures/plots/format';
import { hasResult, representative } from '../../figures/plots/runs';
import { stretches } from '../../figures/plots/sweep-thin';
import { frameTimesOf, readState } from '../../store/results';
import { find, findRun, type RunRow } from '../../store/rows';
import { runDetail } from '../../store/run-records';
import type { Store } from '../../store/store';
import { runsAtPositions } from '../../store/study-runs';

/** A larger state takes too long to read for so small a picture. */
const MOST_CELLS = 2 ** 21;
const POINTS_ACROSS = 49;

/** Of a complex field, the modulus. */
function firstField(state: State): Thumbnail {
  const picture = glimpseOf(state);
  const [first, second] = fieldsOf(picture);
  const isComplex = first.part === 're';
  const valueAt = (at: number): number => (isComplex ? Math.hypot(first.u[at], second.u[at]) : first.u[at]);
  const label = `${isComplex ? `|${first.name}|` : first.name} at t = ${short(state.time)}`;
  const [columns, rows] = picture.axes.map(({ length }) => length);
  if (rows === undefined) return { label, width: columns, values: first.u.map((_, at) => valueAt(at)) };
  const [across, up] = [columns, rows].map((size) => thinned(size, POINTS_ACROSS));
  const values = Float64Array.from(up.reverse().flatMap((j) => across.map((i) => valueAt(i * rows + j))));
  return { label, width: across.length, values };
}

/** The least and the greatest of each stretch, since every n-th sample could turn a fast oscillation into a slow one. */
function envelope(samples: number[]): number[] {
  if (samples.length <= 4 * POINTS_ACROSS) return samples;
  return stretches(samples, Math.ceil(samples.length / (2 * POINTS_ACROSS))).flatMap(
    (own) => extent(own) ?? [NaN, NaN],
  );
}

function firstObservable(series: Series | null): Thumbnail | null {
  const [name, samples] = Object.entries(series?.observables ?? {})[0] ?? [];
  if (!samples) return null;
  const values = envelope(samples.map((value) => value ?? NaN));
  return { label: `${name} over time`, width: values.length, values: Float64Array.from(values) };
}

function runToShow(store: Store, id: string): RunRow | undefined {
  const saved = find(store, id);
  if (saved.kind === 'run') return saved.run;
  const finished = runsAtPositions(store, saved.study.seq, [0]).filter(hasResult);
  const done = finished.filter(({ status }) => status === 'done');
  const chosen = representative(done.length > 0 ? done : finished);
  return chosen && findRun(store, chosen.id).run;
}

/** Of a run, or of the run that stands for a study. Null while there is nothing to show. */
export function thumbnail(store: Store, id: string): Thumbnail | null {
  const run = runToShow(store, id);
  if (!run) return null;
  if (frameTimesOf(store, run).length > 0 && product(JSON.parse(run.n)) <= MOST_CELLS) {
    return firstField(readState(store, run));
  }
  return firstObservable(runDetail(store, run.id).series);
}
