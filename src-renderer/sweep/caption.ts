import type { SweepChart } from '../../src-main/api/library';

/** What an exported chart must say, since the controls that show it do not go with it. */
export function sweepCaption({ controls: { y, method, held }, partial, notes }: SweepChart): string {
  const places = held.flatMap(({ label, kind, value }) => {
    if (value !== null) return [`At ${label} = ${value}.`];
    return kind === 'seed' ? [] : [`At the largest ${label}.`];
  });
  const sentences = [
    y && `Method ${method}.`,
    ...places,
    ...notes,
    partial && 'Only an evenly spaced sample of the runs is drawn.',
  ];
  return sentences.filter(Boolean).join(' ');
}
