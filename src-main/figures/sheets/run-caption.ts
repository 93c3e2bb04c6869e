import { SAMPLES_SKIP } from '../../../src-solver/run/findings';
import type { RunDetail } from '../../api/records';
import { NORM_NAMES, scientific } from '../plots/format';
import { runText } from '../plots/runs';

/** Which run it is, and how far it can be trusted. */
export function runCaption(run: RunDetail): string {
  const { message, doubts, estimate, norm, warnings } = run;
  const parts = (['time', 'space'] as const).map((part) => `${scientific(estimate?.[part][norm])} in ${part}`);
  return [
    `${runText(run)}.`,
    message,
    estimate && `Estimated error at the end (${NORM_NAMES[norm]} norm): ${parts.join(', ')}.`,
    ...doubts.map((doubt) => `In doubt: ${doubt.message}`),
    ...warnings.filter((warning) => warning.includes(SAMPLES_SKIP)),
  ]
    .filter(Boolean)
    .join(' ');
}
