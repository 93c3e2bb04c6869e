import { KNOWN } from '../../support/known-solutions.js';
import { runStudy } from '../command.js';
import { atMost, duration, figure, gridName, heading, paragraph, table } from '../report.js';

const side = [-20, 20];
const PROBLEMS = {
  'breather to t = 500': [{ ...KNOWN.breather, time: { end: 500 } }, [1e-3, 1e-6]],
  'narrow breather': [{ ...KNOWN['narrow breather'], time: { end: 0.4 } }, [1e-3, 1e-6, 1e-9]],
  'Q-ball to t = 300': [{ ...KNOWN['Q-ball'], time: { end: 300 } }, [1e-3, 1e-6, 1e-9]],
  'pulse in 2D': [
    {
      equation: { f: '-sin(u)' },
      domain: { bounds: [side, side], boundary: 'periodic' },
      initial: { u: '4*exp(-(x^2 + y^2)/9)' },
      time: { end: 15 },
    },
    [1e-3, 1e-6],
  ],
};

export async function tolerance(folder) {
  heading('The search for a tolerance');
  const rows = [];
  for (const [name, [problem, tolerances]] of Object.entries(PROBLEMS)) {
    for (const wanted of tolerances) {
      const study = { ...problem, output: { frames: 2 }, error: { tolerance: wanted } };
      const { result, seconds: elapsed } = await runStudy(folder, study, { jobs: 1 });
      const [{ method, n, steps, error, seconds }] = result.runs;
      if (error?.energy > wanted) throw new Error(`The error of "${name}" is ${error.energy}, over ${wanted}.`);
      const all = result.references.reduce((sum, trial) => sum + trial.seconds, seconds);
      const cells = [
        name,
        wanted.toExponential(0),
        `${method}, ${gridName(n)}, ${steps}`,
        error ? figure(error.energy) : '',
      ];
      rows.push([...cells, duration(seconds), atMost(all / seconds, 6), duration(elapsed)]);
    }
  }
  table(
    ['problem', 'tolerance', 'method, n, steps', 'error', 'final run', 'search / final run', 'whole command'],
    rows,
  );
  paragraph('The final run and the ratio are processor time of the stepping; the search includes the final run.');
}
