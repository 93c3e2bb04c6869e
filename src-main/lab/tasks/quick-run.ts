// A small run that the editor shows as a parameter moves. It is computed in memory, and nothing of it is saved.
import { reach } from '../../../src-solver/accuracy/reach';
import { type Errand, Trials } from '../../../src-solver/accuracy/trials';
import { BACKENDS } from '../../../src-solver/backends/list';
import { InputError } from '../../../src-solver/input-error';
import { SECONDS_PER_WORK, workOf } from '../../../src-solver/run/cost';
import type { DataValues } from '../../../src-solver/run/initial-data';
import { methodName, type RunInput } from '../../../src-solver/run/input';
import { glimpseOf, pictureOf, stacked } from '../../../src-solver/run/pictures';
import { type Outcome, Simulation } from '../../../src-solver/run/simulation';
import type { State } from '../../../src-solver/run/state';
import { tempoOf } from '../../../src-solver/run/tempo';
import { product } from '../../../src-solver/spectral/grid';
import type { QuickRun } from '../../api/views';
import { processorSeconds } from './processor-time';

/** Seconds as the work foretells them; and as measured, since a formula may be slow. */
const MOST = { cells: 2 ** 18, seconds: 1, measuredSeconds: 4 };
const MAP = { frames: 101, points: [257], cells: 2 ** 14, tempoStride: 7 };
const backend = BACKENDS.simd;

type Reported = { outcome: Outcome; states: State[] };

const tooLarge = (): InputError =>
  new InputError('This study is too large to rerun as you edit. Shorten it, loosen its tolerance, or press Run.');

export async function quickRun({ input, data }: { input: RunInput; data: DataValues }): Promise<QuickRun> {
  const deadline = processorSeconds() + MOST.measuredSeconds;
  let work = 0;
  const reported = new Map<string, Reported>();

  async function execute({ input: own, isReported, observer }: Omit<Errand, 'progress'>): Promise<Outcome> {
    const cells = Math.max(product(own.domain.n), product(own.initial.n));
    if (cells > MOST.cells || (work += workOf(own)) * SECONDS_PER_WORK > MOST.seconds) throw tooLarge();
    const simulation = new Simulation(own, backend, data, processorSeconds);
    const states: State[] = [];
    try {
      while (!simulation.finished) {
        if (processorSeconds() > deadline) throw tooLarge();
        if (simulation.advance() === null) continue;
        const state = simulation.state();
        observer?.glance?.(state);
        if (isReported && (cells <= MAP.cells || simulation.finished))
          states.push({ ...state, u: state.u.slice(), v: state.v.slice() });
      }
      observer?.finish(simulation.state());
      const outcome = simulation.outcome();
      if (isReported) reported.set(JSON.stringify(own), { outcome, states });
      return outcome;
    } finally {
      simulation.dispose();
    }
  }

  const frames = input.domain.n.length === 1 ? MAP.frames : 2;
  const goal = input.goal && { ...input.goal, frames, setsFrames: false };
  const posed = { ...input, goal, frames: Math.min(frames, input.time.steps + 1), overTime: null };
  const trials = goal && new Trials(posed, goal.norm, backend, execute);
  const choice = trials && (await reach(trials, goal, backend, data));
  const ran = choice ? trials.inputOf(choice.setting) : posed;
  if (!reported.has(JSON.stringify(ran))) await execute({ input: ran, isReported: true });

  const { outcome, states } = reported.get(JSON.stringify(ran)) as Reported;
  // The last state of a blow-up would flatten the map's colours.
  const rows = ran.domain.n.length > 1 ? [] : states.slice(0, outcome.status === 'diverged' ? -1 : undefined);
  const neighbours = rows.flatMap((row, index): [State, State][] =>
    index % MAP.tempoStride === 1 ? [[rows[index - 1], row]] : [],
  );
  return {
    method: methodName(ran.method),
    steps: ran.time.steps,
    n: ran.domain.n,
    status: outcome.status,
    message: outcome.message,
    doubts: [...outcome.doubts, ...(choice?.doubts ?? [])],
    series: outcome.series,
    last: glimpseOf(states[states.length - 1]),
    spaceTime: rows.length > 1 ? stacked(rows.map((row) => pictureOf(row, MAP.points))) : null,
    skips: tempoOf(neighbours, backend).skips,
  };
}
