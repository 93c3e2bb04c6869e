<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import { type Snippet, tick } from 'svelte';
  import { short } from '../../src-main/figures/plots/format';
  import { skipsOscillations } from '../../src-solver/run/tempo';
  import { showsPlayer } from '../charts/on-screen';
  import { stage } from '../charts/stage.svelte';
  import Choice from './Choice.svelte';
  import { FRAME_MILLISECONDS, playbackSeconds, type Speed, SPEEDS } from './playback';
  import Slider from './Slider.svelte';

  interface Props {
    times: number[];
    index: number;
    /** Whether a frame is on its way. Playback keeps to the clock, and passes over frames that it has no time for. */
    loading: boolean;
    /** The angular frequency of the motion, if the frames follow it. */
    frequency?: number | null;
    /** Whether the frames themselves skip oscillations, which a movie of them will say. */
    skips?: boolean;
    children?: Snippet;
  }
  let { times, index = $bindable(), loading, frequency = null, skips = false, children }: Props = $props();

  let playing = $state(false);
  let speed = $state<Speed>(1);
  let skipped = $state(false);
  let height = $state(0);
  const last = $derived(times.length - 1);
  const seconds = $derived(playbackSeconds(times.length, speed));

  function toggle(): void {
    if (!playing && index === last) index = 0;
    playing = !playing;
  }

  $effect(() => {
    if (!playing) return;
    let [position, shown, before] = [NaN, NaN, performance.now()];
    const timer = setInterval(() => {
      const now = performance.now();
      // The user may have moved the slider meanwhile.
      if (index !== shown) position = shown = index;
      position += ((now - before) / 1000) * (last / seconds);
      before = now;
      if (speed === 'every') position = Math.min(position, index + 1);
      if (loading) return;
      shown = Math.min(last, Math.floor(position));
      skipped ||= shown > index + 1 && skipsOscillations(times[shown] - times[index], frequency);
      index = shown;
      playing = index < last;
    }, FRAME_MILLISECONDS);
    return () => clearInterval(timer);
  });

  async function show(wanted: number): Promise<void> {
    [playing, index] = [false, wanted];
    await tick();
    while (loading) await new Promise((resolve) => setTimeout(resolve, 2));
    await tick();
  }

  $effect(() => {
    document.body.style.setProperty('--player-height', `${height}px`);
    return () => document.body.style.removeProperty('--player-height');
  });
</script>

<div
  class="card row"
  class:docked={stage.filledBy}
  data-player
  bind:offsetHeight={height}
  {@attach showsPlayer(() => ({ times, index, seconds, tempo: { frequency, skips }, show }))}
>
  <button class="primary" disabled={last < 1} onclick={toggle}>
    {#if playing}<Pause />Pause{:else}<Play />Play{/if}
  </button>
  <Choice
    label="Speed"
    layout="unseen"
    bind:value={() => speed, (next) => ([speed, skipped] = [next, false])}
    options={SPEEDS}
  />
  <Slider label="Time" bind:index length={times.length} text="t = {short(times[index], 6)}" />
  {@render children?.()}
  {#if skipped}
    <p class="row small" role="status">
      At this speed, playback skips oscillations.
      <button class="quiet" onclick={() => ([speed, skipped] = ['every', false])}>Play every frame</button>
    </p>
  {/if}
</div>

<style>
  .card {
    position: sticky;
    top: 0;
    z-index: 5;
    gap: 6px 12px;
    padding: 8px 16px 8px 10px;
  }
  .docked {
    position: fixed;
    inset: auto 0 0;
    z-index: 21;
    border-width: 1px 0 0;
    border-radius: 0;
    visibility: visible;
  }
  .primary {
    width: 84px;
  }
  p {
    width: 100%;
    color: var(--warn);
  }
  p button {
    color: var(--accent);
  }
</style>
