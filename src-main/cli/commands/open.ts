import { join } from 'node:path';
import { followCancellations } from '../../cluster/cancel';
import { launchDesktop } from '../../desktop/launch';
import { serve as startServer } from '../../server/serve';
import { DIST } from '../head-start';
import { tell } from '../output';
import { answer, withLab } from '../session';
import type { JobOptions } from './run';

export const serve = (options: JobOptions & { port?: number }): Promise<never> =>
  withLab(
    options,
    async (lab) => {
      followCancellations(lab);
      const { url } = await startServer(lab, { port: options.port, rendererDirectory: join(DIST, 'renderer') });
      await answer(options, { url }, () => [url]);
      tell('Open that address in a browser. Ctrl-C stops the server.');
      return new Promise<never>(() => {});
    },
    { jobs: options.jobs, threads: options.threads, glimpses: true },
  );

export async function open(options: JobOptions): Promise<number> {
  const launch = await launchDesktop({ root: join(DIST, '..'), database: options.db });
  if (launch.opened) return launch.exitCode;
  tell(`The desktop app cannot open, since ${launch.reason}. Serving the same window to a browser instead.`);
  if (launch.remedy) tell(launch.remedy);
  return serve(options);
}
