import { rmSync } from 'node:fs';
import { runStudy } from '../command.js';
import { atMost, gridName, heading, megabytes, paragraph, table } from '../report.js';

const ALLOWANCE = 150e6;

const CASES = [
  { n: [256, 256, 256], boundary: 'periodic', method: 'c_lie', f: 'sin(u)' },
  { n: [256, 256, 256], boundary: 'dirichlet', method: 'bm02', f: 'x*y*z*sin(u)' },
  { n: [256, 256, 256], boundary: 'periodic', method: 'c_lie4', f: 'sin(u)' },
  { n: [2 ** 24], boundary: 'dirichlet', method: 'bm02', f: 'sin(u)' },
  { n: [4194301], boundary: 'dirichlet', method: 'c_lie', f: 'sin(u)' },
];

export async function memory(folder) {
  heading('Memory');
  paragraph('The peak resident memory of a solver process, and the doubles for each grid point beyond 150 MB.');
  const rows = [];
  for (const { n, boundary, method, f } of CASES) {
    const study = {
      equation: { f },
      domain: { bounds: n.map(() => [0, 1]), boundary, n },
      initial: {
        u: ['x', 'y', 'z']
          .slice(0, n.length)
          .map((axis) => `sin(2*pi*${axis})`)
          .join('*'),
      },
      time: { end: 0.01, steps: 2 },
      methods: [method],
      output: { frames: 1 },
    };
    const { peak, database } = await runStudy(folder, study, { jobs: 1, watchMemory: true });
    rmSync(database);
    const doubles = peak && (peak.solver - ALLOWANCE) / 8 / n.reduce((cells, size) => cells * size);
    const run = `${gridName(n)}, ${boundary}, \`${method}\`, \`${f}\``;
    rows.push([run, peak ? megabytes(peak.solver) : '', atMost(doubles, 20), peak ? megabytes(peak.parent) : '']);
  }
  table(['run', 'solver', 'doubles per grid point', 'parent'], rows);
}
