// What is on screen, so that an export can take the very same plots.
import type { Attachment } from 'svelte/attachments';
import { SvelteMap } from 'svelte/reactivity';
import type { Panel } from '../../src-main/figures/print/sheet';

export interface ChartOnScreen extends Panel {
  /** Whether it fills the window, and so hides the others. */
  alone?: boolean;
}

/** The time slider, through which a movie is recorded. */
export interface Clock {
  times: number[];
  index: number;
  /** Whether any chart still shows an earlier index. */
  loading: boolean;
  /** How long the whole playback takes. */
  seconds?: number;
  /** Stops playing, and goes to a frame. */
  seek(index: number): void;
}

const charts = new SvelteMap<Element, () => ChartOnScreen | null>();
const clocks = new SvelteMap<Element, () => Clock>();

const listedIn =
  <T>(list: Map<Element, T>) =>
  (entry: T): Attachment =>
  (element) => {
    list.set(element, entry);
    return () => list.delete(element);
  };

/** A chart with nothing to show gives null. */
export const exportable = listedIn(charts);
export const recordable = listedIn(clocks);

const inPageOrder = (a: Element, b: Element): number =>
  a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

export function panelsOnScreen(): Panel[] {
  const all = [...charts].sort(([a], [b]) => inPageOrder(a, b)).flatMap(([, chart]) => chart() ?? []);
  return all.some(({ alone }) => alone) ? all.filter(({ alone }) => alone) : all;
}

export const clockOnScreen = (): Clock | undefined => [...clocks.values()][0]?.();
