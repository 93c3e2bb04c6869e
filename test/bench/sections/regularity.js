import { runStudy } from '../command.js';
import { heading, median, paragraph, table } from '../report.js';

const METHODS = ['c_lie4', 'c_lie', 'etdrk4', 'bm02'];
const SEEDS = [1, 2, 3, 4, 5];
const CASES = [
  { dimension: 1, n: 2048, steps: [16, 32, 64, 128], regularities: [0.5, 1, 1.5, 2, 3] },
  { dimension: 2, n: 128, steps: [8, 16, 32, 64], regularities: [1, 1.5, 2, 3] },
  { dimension: 3, n: 32, steps: [4, 8, 16, 32], regularities: [1, 1.5, 2, 3] },
];

function cellOf({ runs, orders }, method, steps) {
  const errors = runs.filter((run) => run.method === method && run.steps === steps).map(({ error }) => error.energy);
  const fitted = orders.filter((fit) => fit.method === method).map(({ order }) => order);
  const range = [Math.min(...fitted), Math.max(...fitted)].map((order) => order.toFixed(1)).join(' to ');
  return `${median(errors).toExponential(1)} (${range})`;
}

export async function regularity(folder) {
  heading('Error and order against the regularity of the data');
  paragraph(
    'The median error in the energy norm at the finest step, and the range of the fitted orders, over five seeds.',
  );
  const rows = [];
  for (const { dimension, n, steps, regularities } of CASES) {
    for (const s of regularities) {
      const { result } = await runStudy(folder, {
        parameters: { seed: 1 },
        equation: { f: 'sin(u)' },
        domain: { bounds: Array(dimension).fill([0, 1]), boundary: 'dirichlet', n },
        initial: { u: { random: { regularity: s, seed: 'seed' } }, v: { random: { regularity: s - 1, seed: 'seed' } } },
        time: { end: 1, steps },
        methods: METHODS,
        output: { fields: false },
        sweep: { 'parameters.seed': SEEDS },
      });
      rows.push([`${dimension}D`, s, ...METHODS.map((method) => cellOf(result, method, steps.at(-1)))]);
    }
  }
  table(['', 's', ...METHODS.map((method) => `\`${method}\``)], rows);
}
