import type { RunDetail } from '../../src-main/api/records';
import { date, held, NORM_NAMES, scientific, short } from '../../src-main/figures/plots/format';
import { whyNoEnergy, whyNoError, whyNoValue } from '../../src-main/figures/plots/reasons';
import { isUnchecked, UNCHECKED } from '../../src-solver/run/findings';
import { NORMS } from '../../src-solver/spectral/norms';

export type Fact = [name: string, value: string];

function errorFacts(run: RunDetail): Fact[] {
  const { error, reference, input } = run;
  if (!error) return [['Error', whyNoError(run)]];
  return [
    ...NORMS.map((norm): Fact => [
      `${input.overTime ? 'Largest error' : 'Error'}, ${NORM_NAMES[norm]}`,
      error[norm] === 0 ? 'exactly 0' : scientific(error[norm]),
    ]),
    ['Against', reference.label],
  ];
}

function energyFacts(run: RunDetail): Fact[] {
  const [initial, final] = [run.energy?.initial, run.energy?.final].map((energy) => held(energy, run.estimate?.energy));
  if (!initial && !final) return [['Energy', whyNoEnergy(run)]];
  return [
    ['Initial energy', initial || whyNoValue(run)],
    ['Final energy', final || whyNoValue(run)],
  ];
}

export function resultFacts(run: RunDetail): Fact[] {
  return [
    [
      'Time reached',
      `${held(run.time, run.estimate?.stop, 8)}${run.stopped ? ', where its condition to stop held' : ''}`,
    ],
    ['Message', run.message ?? ''],
    ['Doubts', isUnchecked(run) ? UNCHECKED : ''],
    ...errorFacts(run),
    ...energyFacts(run),
    ...Object.entries(run.observables).map(([name, value]): Fact => [
      name,
      held(value, run.estimate?.observables[name]) || whyNoValue(run),
    ]),
    ['Processor time', run.seconds === null ? '' : `${short(run.seconds, 3)} s`],
    ['Transforms', run.transforms?.toLocaleString('en') ?? ''],
  ];
}

export function provenanceFacts({ id, notes, reused, backend, provenance }: RunDetail): Fact[] {
  return [
    ['Id', id],
    ['Notes', notes],
    ['Reused', reused ? 'from an earlier run with the same input' : ''],
    ['Computed', provenance ? date(provenance.finished) : ''],
    ['Version', provenance ? `KG Lab ${provenance.version}, solver ${provenance.solver}` : ''],
    ['Back end', backend],
    ['Runtime', provenance?.runtime ?? ''],
    ['Processor', provenance?.processor ?? ''],
  ];
}
