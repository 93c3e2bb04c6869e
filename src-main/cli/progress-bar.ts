import type { LabEvent, Progress } from '../api/api';
import type { Lab } from '../lab/lab';
import { duration, tell } from './output';

const LOG_MILLISECONDS = 10_000;

function status({ methods, secondsLeft }: Progress): string {
  const count = (key: 'finished' | 'total'): number =>
    methods.reduce((sum, row) => sum + (row.method === 'reference' ? 0 : row[key]), 0);
  return `${count('finished')}/${count('total')} runs${secondsLeft === null ? '' : `, about ${duration(secondsLeft)} left`}`;
}

/** Shows progress on standard error: a bar in a terminal, and a line now and then in a log. Gives the function that ends it. */
async function show(
  lab: Lab,
  read: (event: LabEvent) => { fraction: number; text: string } | undefined,
): Promise<() => void> {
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
    const progress = read(event);
    if (!progress) return;
    if (bar) bar.update(progress.fraction, { status: progress.text });
    else if (performance.now() - logged > LOG_MILLISECONDS) {
      logged = performance.now();
      tell(`${Math.floor(100 * progress.fraction)}%  ${progress.text}`);
    }
  });
  return () => {
    unsubscribe();
    bar?.stop();
  };
}

export const showProgress = (lab: Lab, studyId: string): Promise<() => void> =>
  show(lab, (event) => {
    const progress = event.type === 'progress' ? event.queue.find((entry) => entry.studyId === studyId) : undefined;
    return progress && { fraction: progress.fraction, text: status(progress) };
  });

export const showVerification = (lab: Lab): Promise<() => void> =>
  show(lab, (event) => (event.type === 'verifying' ? { fraction: event.fraction ?? 1, text: 'verifying' } : undefined));
