<!-- A chart's title, ranges and colour map. What is left empty follows the data. -->
<script lang="ts">
  import type { Extent } from '../../src-main/figures/plots/collections';
  import { COLOUR_MAPS } from '../../src-main/figures/plots/colour-map';
  import { short } from '../../src-main/figures/plots/format';
  import { wholeView } from '../../src-main/figures/plots/frame';
  import { bounded, type Bounds, type Look, whyUndrawable } from '../../src-main/figures/plots/look';
  import type { ColourMap, Plot } from '../../src-main/figures/plots/plot';
  import Choice from '../ui/Choice.svelte';

  let { title, plot, look = $bindable() }: { title: string; plot: Plot; look: Look } = $props();

  type Row = { key: 'x' | 'y' | 'colour'; label: string; log?: boolean; range: Extent };

  const MAPS = Object.entries(COLOUR_MAPS).map(([map, { label }]) => [map as ColourMap, label] as const);
  const rows = $derived.by((): Row[] => {
    const whole = wholeView(plot);
    const axes = (['x', 'y'] as const).filter((key) => !plot[key].categories);
    return [
      ...axes.map((key) => ({ ...plot[key], key, range: whole[key] })),
      ...(plot.heat ? [{ ...plot.heat.scale, key: 'colour' as const }] : []),
    ];
  });
  let resets = $state(0);

  function setEnd({ key }: Row, end: number, text: string): void {
    const bounds: Bounds = [...(look[key] ?? [])];
    bounds[end] = text.trim() === '' ? undefined : Number(text.replace('−', '-'));
    look = { ...look, [key]: bounds };
  }

  /** Fills a box once, so that it does not rewrite a number that is being typed. */
  const startsAs = (read: () => unknown) => (input: HTMLInputElement) =>
    queueMicrotask(() => (input.value = Number.isNaN(read()) ? '' : String(read() ?? '')));
</script>

{#key resets}
  <div class="form" role="group" aria-label="Look of {title}">
    <label class="inline wide">
      <span>Title</span>
      <input
        type="text"
        aria-label="Title"
        class="grow"
        maxlength="200"
        placeholder={title}
        bind:value={() => look.title ?? '', (text) => (look = { ...look, title: text })}
      />
    </label>
    {#each rows as row (row.key)}
      {@const fault = whyUndrawable(bounded(row.range, look[row.key]), row.log)}
      <div class="range">
        <span class="clip muted" title={row.label}>{row.label}</span>
        {#each ['from', 'to'] as word, end (word)}
          {#if end}<span class="muted">to</span>{/if}
          <input
            type="text"
            inputmode="decimal"
            aria-label="{row.label} {word}"
            aria-invalid={fault !== null}
            placeholder={short(row.range[end], 3)}
            oninput={(event) => setEnd(row, end, event.currentTarget.value)}
            {@attach startsAs(() => look[row.key]?.[end])}
          />
        {/each}
      </div>
      {#if fault}<p class="wide small" role="alert">{fault}</p>{/if}
    {/each}
    {#if plot.heat}
      <Choice
        label="Colour map"
        options={MAPS}
        bind:value={() => look.map ?? plot.heat?.scale.map ?? 'viridis', (map) => (look = { ...look, map })}
      />
    {/if}
    <button onclick={() => ([look, resets] = [{}, resets + 1])}>Reset</button>
  </div>
{/key}

<style>
  .form {
    display: flex;
    flex-wrap: wrap;
    gap: 6px 18px;
    padding: 8px 10px;
    border-radius: 8px;
    background: var(--page);
  }
  .wide {
    width: 100%;
  }
  .range {
    display: flex;
    align-items: center;
    gap: 6px;
    max-width: 100%;
    font-size: 12.5px;
  }
  .range .clip {
    max-width: 130px;
  }
  .range input {
    width: 74px;
  }
  p {
    color: var(--bad);
  }
</style>
