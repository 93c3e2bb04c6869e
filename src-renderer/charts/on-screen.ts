// What the window shows, for exports and movies to take as it is.
import type { Attachment } from 'svelte/attachments';
import type { RunDetail } from '../../src-main/api/records';
import type { Panel } from '../../src-main/figures/print/sheet';
import type { Tempo } from '../../src-solver/run/tempo';
import { stage } from './stage.svelte';

export interface Player {
  times: number[];
  index: number;
  /** How long the whole playback takes at the chosen speed. */
  seconds: number;
  tempo: Tempo;
  /** Stops playback, and resolves once the charts show that frame. */
  show(index: number): Promise<void>;
}

const panels = new WeakMap<Element, () => Panel | null>();
const runs = new WeakMap<Element, () => RunDetail>();
const players = new WeakMap<Element, () => Player>();

export const showsPanel =
  (read: () => Panel | null): Attachment =>
  (element) =>
    void panels.set(element, read);

export const showsPlayer =
  (read: () => Player): Attachment =>
  (element) =>
    void players.set(element, read);

/** The charts in the order of the page, or only the one that fills the window. */
export function panelsOnScreen(within: ParentNode = document): Panel[] {
  const figures = stage.filledBy ? [stage.filledBy] : [...within.querySelectorAll('figure')];
  return figures.flatMap((figure) => panels.get(figure)?.() ?? []);
}

export function playerOnScreen(): Player | null {
  const element = document.querySelector('[data-player]');
  return (element && players.get(element)?.()) ?? null;
}

export const showsRun =
  (read: () => RunDetail): Attachment =>
  (element) =>
    void runs.set(element, read);

/** On its own page, or on its study's. */
export function runOnScreen(): RunDetail | null {
  const element = document.querySelector('[data-run]');
  return (element && runs.get(element)?.()) ?? null;
}
