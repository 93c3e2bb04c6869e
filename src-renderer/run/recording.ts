import type { RunDetail } from '../../src-main/api/records';
import { methodStyle } from '../../src-main/figures/method-style';
import { type Recording, recordingOf } from '../../src-main/figures/plots/series';

export const ownRecording = (run: RunDetail): Recording[] =>
  recordingOf(run, { label: run.method, colour: methodStyle(run.method).colour });
