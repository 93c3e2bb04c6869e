import type { Progress } from '../api/api';
import type { Lab } from '../lab/lab';
import { duration, tell } from './output';

const LOG_MILLISECONDS = 10_000;

function status({ methods, secondsLeft }: Progress): string {
  const count = (key: 'finished' | 'total'): number =>
    methods.reduce((sum, row) => sum + (row.method === 'reference' ? 0 : row[key]), 0);
  return `${count('finished')}/${count('total')} runs${secondsLeft === null ? '' : `, about ${duration(secondsLeft)} left`}`;
}

/** Shows a study's progress on standard error: a bar in a terminal, and a line now and then in a log. Gives the function that ends it. */
export async function showProgress(lab: Lab, studyId: string): Promise<() => void> {
  const format = '{bar} {percentage}%  {status}';
  const library = process.stderr.isTTY ? (await import('cli-progress')).default : undefined;
  const bar =
    library &&
    new library.SingleBar(
      { format, barsize: 30, clearOnComplete: true, linewrap: true },
      library.Presets.shades_classic,
    );
  bar?.start(1, 0, { status: '' });
  let logged = performance.now();
  const unsubscribe = lab.subscribe((event) => {
    const progress = event.type === 'progress' ? event.queue.find((entry) => entry.studyId === studyId) : undefined;
    if (!progress) return;
    if (bar) bar.update(progress.fraction, { status: status(progress) });
    else if (performance.now() - logged > LOG_MILLISECONDS) {
      logged = performance.now();
      tell(`${Math.floor(100 * progress.fraction)}%  ${status(progress)}`);
    }
  });
  return () => {
    unsubscribe();
    bar?.stop();
  };
}
