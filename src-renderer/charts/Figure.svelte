<script lang="ts">
  import type { Snippet } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { wholeView } from '../../src-main/figures/plots/frame';
  import { legendName, type Plot, type View } from '../../src-main/figures/plots/plot';
  import { legendLines } from '../../src-main/figures/print/sheet';
  import { attempt } from '../app/notices.svelte';
  import ChartCanvas from './ChartCanvas.svelte';
  import { savePng, saveSvg } from './save';
  import Swatch from './Swatch.svelte';
  import { isDrawable, viewAfterKey } from './view';

  interface Props {
    title: string;
    plot: Plot;
    /** A CSS length. */
    height?: string;
    /** Said beside the title. */
    detail?: string;
    /** Said in place of a chart that has nothing to show. */
    empty?: string;
    controls?: Snippet;
    /** Said under the chart. */
    children?: Snippet;
  }
  let { title, plot, height = '240px', detail, empty, controls, children }: Props = $props();

  const hidden = new SvelteSet<string>();
  const legend = $derived(legendLines(plot));
  const shown = $derived({ ...plot, lines: plot.lines?.filter((line) => !hidden.has(legendName(line))) });
  const blank = $derived(plot.lines?.every(({ points, marks }) => !marks?.length && points.every(({ y }) => isNaN(y))));

  /** A zoom outlasts new data, but not new axes. */
  let zoom = $state.raw<{ axes: string; view: View } | null>(null);
  const axes = $derived(JSON.stringify([plot.x.label, plot.x.log, plot.y.label, plot.y.log]));
  const zoomed = $derived(zoom?.axes === axes ? zoom.view : null);
  const view = $derived(zoomed ?? wholeView(shown));

  function zoomTo(next: View): void {
    zoom = isDrawable(plot, next) ? { axes, view: next } : null;
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === '0') zoom = null;
    const next = viewAfterKey(plot, view, event.key);
    if (!next || (!zoomed && event.key.startsWith('Arrow'))) return;
    event.preventDefault();
    zoomTo(next);
  }
</script>

<figure class="card" aria-label="{title} chart">
  <div class="top">
    <h2>{title}</h2>
    <span class="grow clip muted small" title={detail}>{detail}</span>
    {#if zoomed}<button class="quiet" onclick={() => (zoom = null)}>Reset zoom</button>{/if}
    {@render controls?.()}
    <div class="saving">
      <button
        class="quiet"
        aria-label="Save {title} as PNG"
        title="Save as PNG"
        data-saves-png
        onclick={() => attempt(() => savePng(title, shown, view))}
      >
        PNG
      </button>
      <button
        class="quiet"
        aria-label="Save {title} as SVG"
        title="Save as SVG"
        onclick={() => attempt(() => saveSvg(title, shown, view))}
      >
        SVG
      </button>
    </div>
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    class="canvas"
    role="group"
    aria-label="Zoom with plus, minus and zero"
    tabindex="0"
    style:height
    {onkeydown}
    ondblclick={() => (zoom = null)}
  >
    <ChartCanvas {title} plot={shown} {view} onview={zoomTo} />
    {#if blank}<p class="muted blank">{empty ?? 'There is nothing to plot.'}</p>{/if}
  </div>
  {#if legend.length > 0}
    <div class="legend">
      {#each legend as line (legendName(line))}
        {@const name = legendName(line)}
        <button class="quiet" aria-pressed={!hidden.has(name)} onclick={() => hidden.delete(name) || hidden.add(name)}>
          <Swatch colour={line.colour} marker={line.marker} dash={line.dash} ring={!!line.overlay} />
          <span class="clip">{name}</span>
          {#if line.detail}<span class="muted">{line.detail}</span>{/if}
        </button>
      {/each}
    </div>
  {/if}
  {#if children}<figcaption class="muted small">{@render children()}</figcaption>{/if}
</figure>

<style>
  figure {
    display: flex;
    flex-direction: column;
    gap: 4px;
    padding: 8px 10px 10px;
  }
  .top {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 30px;
    padding-left: 6px;
  }
  h2 {
    overflow-wrap: anywhere;
  }
  .saving {
    display: flex;
  }
  .saving button {
    padding: 0 5px;
    font-size: 11px;
  }
  .canvas {
    position: relative;
    border-radius: 4px;
  }
  .blank {
    position: absolute;
    inset: 0;
    display: grid;
    place-items: center;
    padding: 24px;
    background: var(--surface);
    text-align: center;
  }
  .legend {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    max-height: 130px;
    overflow: auto;
  }
  .legend button {
    max-width: 100%;
    height: 24px;
    color: var(--text);
    font-size: 12px;
    font-weight: 400;
  }
  .legend [aria-pressed='false'] {
    color: var(--muted);
    text-decoration: line-through;
  }
  figcaption {
    padding: 0 6px;
  }
</style>
