<script lang="ts">
  import type { SvelteSet } from 'svelte/reactivity';
  import {
    DOUBT_COLOUR,
    DOUBTED_LEGEND,
    hasDoubtedPoints,
    legendName,
    type Plot,
  } from '../../src-main/figures/plots/plot';
  import { legendLines } from '../../src-main/figures/print/sheet';
  import { theme } from '../app/theme.svelte';
  import Swatch from './Swatch.svelte';

  /** A click on an entry puts its name in `hidden`, or takes it out. */
  let { plot, hidden }: { plot: Plot; hidden: SvelteSet<string> } = $props();

  const lines = $derived(legendLines(plot));
  const doubted = $derived(hasDoubtedPoints(plot));
</script>

{#if lines.length > 0 || doubted}
  <div class="legend">
    {#each lines as line (legendName(line))}
      {@const name = legendName(line)}
      <button class="quiet" aria-pressed={!hidden.has(name)} onclick={() => hidden.delete(name) || hidden.add(name)}>
        <Swatch
          colour={line.colour}
          marker={line.marker}
          dash={line.dash}
          ring={!!line.overlay}
          hollow={!!line.markerScale}
        />
        <span class="clip">{name}</span>
        {#if line.detail}<span class="muted">{line.detail}</span>{/if}
      </button>
    {/each}
    {#if doubted}<p><span style:border-color={DOUBT_COLOUR[theme.name]}></span>{DOUBTED_LEGEND}</p>{/if}
  </div>
{/if}

<style>
  .legend {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    justify-content: center;
    max-height: 130px;
    overflow: auto;
    font-size: 12px;
  }
  button {
    max-width: 100%;
    height: 24px;
    color: var(--text);
    font-weight: 400;
  }
  [aria-pressed='false'] {
    color: var(--muted);
    text-decoration: line-through;
  }
  p {
    display: flex;
    align-items: center;
    gap: 6px;
    height: 24px;
    padding: 0 7px;
  }
  p span {
    width: 14px;
    height: 14px;
    border: 1.5px solid;
    border-radius: 50%;
  }
</style>
