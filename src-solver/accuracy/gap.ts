// How far two runs of one problem are apart.
import type { Backend } from '../backends/space';
import { atPoints, coefficientsOf, difference } from '../run/difference';
import type { State } from '../run/state';
import { regrid } from '../spectral/blocks';
import type { Grid } from '../spectral/grid';
import { byNorm, type Errors, type Norm, pairNorms } from '../spectral/norms';
import { finestOf } from '../study/reference';

export interface Gap {
  /** At the end, if both got there, at the grid points of the first. */
  end: Errors | null;
  /** At the times after the start at which both were looked at, and between grid points too. */
  history: { time: number; size: number }[];
}

interface Snapshot {
  time: number;
  grid: Grid;
  modes: Float64Array[];
}

/** Norms of states near overflow still have to be saved as JSON. */
const bounded = (size: number): number => (size < 1e300 ? size : 1e300);

function distance(a: Snapshot, b: Snapshot): Errors {
  const grid = { ...a.grid, n: finestOf([a.grid.n, b.grid.n]) };
  const [u, v] = [0, 1].map((order) => {
    const [change, from] = [regrid(b.modes[order], b.grid, grid).slice(), regrid(a.modes[order], a.grid, grid)];
    for (let i = 0; i < change.length; i++) change[i] -= from[i];
    return change;
  });
  return pairNorms(grid, u, v, 0);
}

/** The states of one run that are kept in memory, to be compared. */
export class Track {
  private readonly snapshots: Snapshot[] = [];
  private last?: State;

  constructor(private readonly backend: Backend) {}

  get bytes(): number {
    return this.snapshots.reduce((sum, { modes }) => sum + 2 * modes[0].byteLength, 2 * (this.last?.u.byteLength ?? 0));
  }

  glance(state: State): void {
    this.snapshots.push({ time: state.time, grid: state.grid, modes: coefficientsOf(state, this.backend) });
  }

  finish(state: State): void {
    this.last = { ...state, u: state.u.slice(), v: state.v.slice() };
  }

  /** The last state of a run that diverged is not at the end, nor at a time that others share. */
  abandon(): void {
    this.last = undefined;
    this.snapshots.pop();
  }

  /** How far the solution gets from its start. Unlike its size, this is blind to a constant vacuum. */
  motion(norm: Norm): number {
    const [first, ...later] = this.snapshots;
    const sizes = later.map((snapshot) => distance(first, snapshot)[norm === 'max' ? 'l2' : norm]);
    const volume = first?.grid.bounds.reduce((total, [a, b]) => total * (b - a), 1);
    return bounded(Math.max(0, ...sizes.map((size) => (norm === 'max' ? size / Math.sqrt(volume) : size))));
  }

  /** Before the end, the maximum norm is taken to follow the L² norm. */
  gapTo(other: Track, norm: Norm): Gap {
    const [a, b] = [this.last, other.last];
    const norms = a && b && difference(a, atPoints(b, a.grid.n, this.backend), a.grid.n, this.backend).norms;
    const end = norms ? byNorm((each) => bounded(norms[each])) : null;
    const history = this.snapshots.slice(1).flatMap((own) => {
      const span = own.time - this.snapshots[0].time;
      const twin = other.snapshots.find(({ time }) => Math.abs(time - own.time) <= 1e-9 * span);
      if (!twin) return [];
      const apart = distance(own, twin);
      const size = norm === 'max' ? apart.l2 * (end?.l2 ? end.max / end.l2 : 1) : apart[norm];
      return [{ time: own.time, size: bounded(size) }];
    });
    return { end, history };
  }
}

/** The largest at any time; infinite if a run diverged. */
export const largest = ({ end, history }: Gap, norm: Norm): number =>
  end ? Math.max(end[norm], ...history.map(({ size }) => size)) : Infinity;
