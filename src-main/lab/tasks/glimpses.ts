import type { RunInput } from '../../../src-solver/run/input';
import { glimpseOf, pictureOf, stacked } from '../../../src-solver/run/pictures';
import type { Simulation } from '../../../src-solver/run/simulation';
import type { Picture, State } from '../../../src-solver/run/state';
import type { Glimpse } from '../../api/views';

const SPACE_TIME = { rows: 200, points: [257] };
const PAST_MILLISECONDS = 500;

/** Makes the pictures of a run in progress, and keeps the rows of its growing space–time map. */
export class Watcher {
  private readonly rows: Picture[] = [];
  private lastRow = -1;
  private pastDue = 0;

  constructor(private readonly input: RunInput) {}

  remember(state: State): void {
    const { start, end } = this.input.time;
    const row = Math.round((SPACE_TIME.rows * (state.time - start)) / (end - start));
    if (state.grid.n.length > 1 || row === this.lastRow) return;
    this.lastRow = row;
    this.rows.push(pictureOf(state, SPACE_TIME.points));
  }

  glimpse(simulation: Simulation): Glimpse {
    const state = simulation.state();
    this.remember(state);
    const picture = glimpseOf(state);
    if (performance.now() < this.pastDue) return { picture };
    this.pastDue = performance.now() + PAST_MILLISECONDS;
    const { series } = simulation.checkpoint().bookmark;
    const spaceTime = this.rows.length > 1 ? stacked(this.rows) : null;
    return { picture, past: { end: this.input.time.end, series, spaceTime } };
  }
}
