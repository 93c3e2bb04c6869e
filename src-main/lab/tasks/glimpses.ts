import { energyOf } from '../../../src-solver/problem/energy';
import type { RunInput } from '../../../src-solver/run/input';
import { glimpseOf, pictureOf, stacked } from '../../../src-solver/run/pictures';
import type { Simulation } from '../../../src-solver/run/simulation';
import type { Picture, State } from '../../../src-solver/run/state';
import type { Glimpse } from '../../api/views';

const SPACE_TIME = { rows: 200, points: [257] };
const PAST_MILLISECONDS = 500;

/** Makes the pictures of a run in progress, and keeps the rows of its growing space–time map. */
export class Watcher {
  private rows: Picture[] = [];
  private leastInterval = 0;
  private pastDue = 0;
  private isConserved?: boolean;

  constructor(private readonly input: RunInput) {}

  /** When the rows are too many, every second one goes, and later ones stand as far apart. */
  remember(state: State): void {
    const previous = this.rows.at(-1)?.time ?? -Infinity;
    if (state.grid.n.length > 1 || state.time - previous <= this.leastInterval) return;
    if (this.rows.push(pictureOf(state, SPACE_TIME.points)) <= SPACE_TIME.rows) return;
    this.rows = this.rows.filter((_, index) => index % 2 === 0);
    this.leastInterval = (state.time - this.rows[0].time) / this.rows.length;
  }

  glimpse(simulation: Simulation): Glimpse {
    const state = simulation.state();
    this.remember(state);
    const picture = glimpseOf(state);
    if (performance.now() < this.pastDue) return { picture };
    this.pastDue = performance.now() + PAST_MILLISECONDS;
    const { series } = simulation.checkpoint().bookmark;
    const spaceTime = this.rows.length > 1 ? stacked(this.rows) : null;
    this.isConserved ??= energyOf(this.input).isConserved;
    return { picture, past: { end: this.input.time.end, series, spaceTime, isConserved: this.isConserved } };
  }
}
