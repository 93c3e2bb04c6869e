import { onDestroy, tick, untrack } from 'svelte';
import { messageOf } from '../../src-main/figures/plots/format';
import { subscribe } from './service';

interface Options {
  /** Milliseconds for which the input must rest, as when it is being typed. */
  delay?: number;
  /** Whether a change to the given saved study makes the answer stale. */
  staleAfter?: (studyId: string) => boolean;
}

const LEAST_REFRESH_PAUSE = 300;

/**
 * The service's answer to a question that changes, for the life of a component. One call is under way at a time and
 * only the newest question waits for it, so neither a dragged slider nor a busy study builds up a backlog.
 */
export class Query<Input, Value> {
  /** The last answer, which stays while the next is fetched. */
  value = $state.raw<Value | null>(null);
  error = $state<string | null>(null);
  /** Whether the answer is to an earlier input. */
  pending = $state(true);

  #input: Input | null = null;
  #version = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #busy = false;
  #again = false;
  #refreshAt = 0;
  readonly #load: (input: Input) => Promise<Value>;

  /** A null input asks nothing. Inputs with the same JSON are the same question. */
  constructor(input: () => Input | null, load: (input: Input) => Promise<Value>, { delay, staleAfter }: Options = {}) {
    this.#load = load;
    const question = $derived(JSON.stringify(input()));
    $effect(() => {
      this.#input = JSON.parse(question) as Input | null;
      untrack(() => (this.pending = true));
      this.#schedule(this.#version++ === 0 ? 0 : (delay ?? 0));
    });
    const unsubscribe = subscribe((event) => {
      if (event.type !== 'changed' || !staleAfter || this.#timer !== undefined) return;
      if (event.studyId === null || staleAfter(event.studyId)) this.#schedule(this.#refreshAt - performance.now());
    });
    onDestroy(() => {
      unsubscribe();
      clearTimeout(this.#timer);
      this.#again = false;
    });
  }

  #schedule(wait: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      if (this.#busy) this.#again = true;
      else void this.#fetch();
    }, wait);
  }

  async #fetch(): Promise<void> {
    const [version, started] = [this.#version, performance.now()];
    this.#busy = true;
    try {
      this.value = this.#input === null ? null : await this.#load(this.#input);
      this.error = null;
    } catch (error) {
      this.error = messageOf(error);
    }
    this.pending = version !== this.#version;
    await tick();
    this.#busy = false;
    // Fetching and drawing take at most a fifth of the time, however large the answer is.
    const pause = Math.max(LEAST_REFRESH_PAUSE, 4 * (performance.now() - started));
    this.#refreshAt = performance.now() + pause;
    if (this.#again) this.#schedule(this.pending ? 0 : pause);
    this.#again = false;
  }
}

export const anyStudy = (): boolean => true;
