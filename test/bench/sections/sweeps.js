import { runStudy, tinyRuns } from '../command.js';
import { atMost, duration, heading, megabytes, table } from '../report.js';

export async function sweeps(folder) {
  heading('Sweeps of tiny runs');
  const small = await runStudy(folder, tinyRuns(2000), { watchMemory: true });
  const large = await runStudy(folder, tinyRuns(20_000), { watchMemory: true });
  const overhead = ({ seconds, result: { runs } }) =>
    (1000 * (seconds - runs.reduce((sum, run) => sum + run.seconds, 0))) / runs.length;
  const parentMemory = ({ peak }) => (peak ? megabytes(peak.parent) : '');
  table(
    ['', '2,000 runs', '20,000 runs', 'ratio'],
    [
      ['time', duration(small.seconds), duration(large.seconds), atMost(large.seconds / small.seconds, 12)],
      [
        'parent’s memory',
        ...[small, large].map(parentMemory),
        atMost(small.peak && large.peak.parent / small.peak.parent, 1.5),
      ],
      ['overhead, ms per run', atMost(overhead(small), 2), overhead(large).toPrecision(3), ''],
    ],
  );
}
