<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import type { Snippet } from 'svelte';
  import { short } from '../../src-main/figures/plots/format';
  import Slider from './Slider.svelte';

  interface Props {
    times: number[];
    index: number;
    /** Playing waits for each frame to arrive. */
    loading: boolean;
    children?: Snippet;
  }
  let { times, index = $bindable(), loading, children }: Props = $props();

  let playing = $state(false);

  function toggle(): void {
    if (!playing && index === times.length - 1) index = 0;
    playing = !playing;
  }

  $effect(() => {
    if (!playing) return;
    const pause = Math.min(500, Math.max(40, 6000 / times.length));
    const timer = setInterval(() => {
      if (index >= times.length - 1) playing = false;
      else if (!loading) index++;
    }, pause);
    return () => clearInterval(timer);
  });
</script>

<div class="card row loose">
  <button class="primary" disabled={times.length < 2} onclick={toggle}>
    {#if playing}<Pause />Pause{:else}<Play />Play{/if}
  </button>
  <Slider label="Time" bind:index length={times.length} text="t = {short(times[index], 6)}" />
  {@render children?.()}
</div>

<style>
  .card {
    position: sticky;
    top: 0;
    z-index: 5;
    padding: 8px 16px 8px 10px;
  }
  button {
    width: 84px;
  }
</style>
