import { InputError } from '../../src-solver/input-error';
import { didYouMean, quoted } from '../../src-solver/nearest';
import type { Norm } from '../../src-solver/spectral/norms';
import type { ComparisonView } from '../api/compare';
import { type Link, linksOf } from '../figures/compare/choices';
import { type Item, recordOf } from '../figures/compare/items';
import { roundedText } from '../figures/compare/inputs';
import { unique } from '../figures/plots/collections';
import { resultsOf } from '../figures/plots/sweep-samples';
import { COMPARISON_CHARTS } from './comparison-options';

export interface ViewOptions {
  at?: string[];
  from?: string;
  chart?: keyof typeof COMPARISON_CHARTS;
  norm?: Norm;
  result?: string;
  show?: string;
  time?: number;
}

const MOST_LISTED = 12;

const listed = (texts: string[]): string =>
  [...texts.slice(0, MOST_LISTED), ...(texts.length > MOST_LISTED ? ['…'] : [])].join(', ');

function heldBy(choice: string, links: Link[]): [key: string, level: string] {
  const [, name, value] = /^\s*([^=]*?)\s*=\s*(.*?)\s*$/s.exec(choice) ?? [];
  if (!name) throw new InputError(`--at takes a name and a value, such as a=0.3, not ${quoted(choice)}.`);
  const link = links.find(({ key, label }) => name === key || name === label);
  const names = links.map(({ label }) => label);
  if (!link) {
    const known = names.length > 0 ? `What varies: ${listed(names)}.` : 'Each item has only one run.';
    throw new InputError(`${quoted(name)} does not vary within any of these.${didYouMean(name, names)} ${known}`);
  }
  const number = value === '' ? NaN : Number(value);
  const level =
    link.levels.find((text) => text === value || Number(text) === number) ??
    link.levels.find((text) => roundedText(text) === roundedText(value));
  if (level !== undefined) return [link.key, level];
  throw new InputError(`No run has ${link.label} = ${value}. The values are ${listed(link.levels.map(roundedText))}.`);
}

function checkedResult(name: string, items: Item[]): string {
  const keys = unique(
    items.flatMap((item) => (item.kind === 'study' ? resultsOf(item.study) : [])).map(({ key }) => key),
  );
  const key = keys.find((known) => known === name) ?? keys.find((known) => known === `observe.${name}`);
  if (key !== undefined) return key;
  throw new InputError(
    `No study here has the result ${quoted(name)}.${didYouMean(name, keys)}${keys.length > 0 ? ` They have ${listed(keys)}.` : ''}`,
  );
}

/** The choices of a saved comparison, if any, with those of the options on top. */
export function viewOf(options: ViewOptions, items: Item[], saved: ComparisonView): ComparisonView {
  const { at, from, chart, norm, result, show, time } = options;
  const ids = items.map((item) => recordOf(item).id);
  if (from !== undefined && !ids.includes(from))
    throw new InputError(`--from takes one of the ids that are compared (${ids.join(', ')}), not ${quoted(from)}.`);
  const held = at && Object.fromEntries(at.map((choice) => heldBy(choice, linksOf(items))));
  return {
    ...saved,
    ...(held && { held: { ...saved.held, ...held }, own: undefined }),
    ...(from !== undefined && { base: from }),
    ...(norm && { norm }),
    ...(result !== undefined && { tab: 'Sweep', result: checkedResult(result, items), logResult: undefined }),
    ...(show !== undefined && { tab: 'Solutions', field: show }),
    ...(time !== undefined && { tab: 'Solutions', time }),
    ...(chart && { tab: COMPARISON_CHARTS[chart] }),
  };
}
