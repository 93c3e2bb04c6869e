import type { RunDetail } from '../../src-main/api/records';
import { methodStyle } from '../../src-main/figures/method-style';
import type { Recording } from '../../src-main/figures/plots/series';

/** Empty if the run recorded nothing over time. */
export const recordingOf = ({ series, method, status, doubts, estimate }: RunDetail): Recording[] =>
  series && series.times.length > 1
    ? [
        {
          series,
          label: method,
          colour: methodStyle(method).colour,
          diverged: status === 'diverged',
          doubted: doubts.length > 0,
          errors: estimate?.observables,
        },
      ]
    : [];
