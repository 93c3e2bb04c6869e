<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize-2';
  import Minimize from '@lucide/svelte/icons/minimize-2';
  import Sliders from '@lucide/svelte/icons/sliders-horizontal';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import { SvelteMap, SvelteSet } from 'svelte/reactivity';
  import { type Look, viewOf, withColours } from '../../src-main/figures/plots/look';
  import { fullTitle, legendName, type Plot, stampOf, type View } from '../../src-main/figures/plots/plot';
  import { attempt } from '../app/notices.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import ChartCanvas from './ChartCanvas.svelte';
  import Legend from './Legend.svelte';
  import LookForm from './LookForm.svelte';
  import { showsPanel } from './on-screen';
  import { savePdf, savePng, saveSvg } from './save';
  import { stage } from './stage.svelte';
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
    /** Hears of a click on a heat map, with the indices of the cell. */
    onpick?: (cell: [number, number]) => void;
    controls?: Snippet;
    /** Said under the chart. */
    children?: Snippet;
  }
  let { title, plot, height = '240px', detail, empty, onpick, controls, children }: Props = $props();

  const SAVERS = { PNG: savePng, SVG: saveSvg, PDF: savePdf };

  /** A zoom and a look outlast new data, but not new axes. */
  const axes = $derived(JSON.stringify([plot.x.label, plot.x.log, plot.y.label, plot.y.log]));
  const subject = $derived(JSON.stringify([axes, plot.heat?.scale.label, plot.heat?.scale.log]));
  const looks = new SvelteMap<string, Look>();
  const look = $derived(looks.get(subject) ?? {});
  let adjusting = $state(false);

  const hidden = new SvelteSet<string>();
  const visible = $derived({ ...plot, lines: plot.lines?.filter((line) => !hidden.has(legendName(line))) });
  const shown = $derived(withColours(visible, look));
  const blank = $derived(plot.lines?.every(({ points, marks }) => !marks?.length && points.every(({ y }) => isNaN(y))));
  const heading = $derived(look.title?.trim() || title);

  let zoom = $state.raw<{ axes: string; view: View } | null>(null);
  const zoomed = $derived(zoom?.axes === axes ? zoom.view : null);
  const view = $derived(zoomed ?? viewOf(shown, look));

  let figure = $state<HTMLElement | null>(null);
  const filled = $derived(figure !== null && stage.filledBy === figure);
  $effect(() => (filled ? () => (stage.filledBy = null) : undefined));

  function adjust(next: Look): void {
    if (next.x !== look.x || next.y !== look.y) zoom = null;
    looks.set(subject, next);
  }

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

<svelte:window onkeydown={({ key }) => filled && key === 'Escape' && (stage.filledBy = null)} />

<figure
  bind:this={figure}
  class="card"
  class:filled
  aria-label="{title} chart"
  {@attach showsPanel(() => (blank ? null : { title: fullTitle(heading, shown), plot: shown, view }))}
>
  <div class="top">
    <h2>{heading}</h2>
    <span class="grow clip muted small" title={detail}>{detail}</span>
    {#if zoomed}<button class="quiet" onclick={() => (zoom = null)}>Reset zoom</button>{/if}
    {@render controls?.()}
    <div class="tools">
      {#each Object.entries(SAVERS) as [format, save] (format)}
        <button
          class="quiet"
          aria-label="Save {title} as {format}"
          title="Save as {format}"
          data-saves-png={format === 'PNG' || undefined}
          onclick={() => attempt(() => save(fullTitle(heading, shown), shown, view))}
        >
          {format}
        </button>
      {/each}
      <IconButton
        icon={Sliders}
        label="Adjust {title}"
        title="Title, range and colours"
        aria-pressed={adjusting}
        onclick={() => (adjusting = !adjusting)}
      />
      <IconButton
        icon={filled ? Minimize : Maximize}
        label={filled ? 'Back to the page' : `Fill the window with ${title}`}
        onclick={() => (stage.filledBy = filled ? null : figure)}
      />
    </div>
  </div>
  {#if adjusting}
    {#key subject}<LookForm {title} plot={visible} bind:look={() => look, adjust} />{/key}
  {/if}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    class="canvas"
    role="group"
    aria-label="Zoom with plus, minus and zero"
    tabindex="0"
    style:height={filled ? null : height}
    {onkeydown}
    ondblclick={() => (zoom = null)}
  >
    <ChartCanvas {title} plot={shown} {view} onview={zoomTo} {onpick} />
    <div class="stamp small">
      <span class="muted">{stampOf(plot)}</span>
      {#if plot.doubted}<span class="doubt"><TriangleAlert />In doubt</span>{/if}
    </div>
    {#if blank}<p class="muted blank">{empty ?? 'There is nothing to plot.'}</p>{/if}
  </div>
  <Legend {plot} {hidden} />
  {#if children || plot.caption}
    <figcaption class="muted small">{plot.caption}{@render children?.()}</figcaption>
  {/if}
</figure>

<style>
  figure {
    display: flex;
    flex-direction: column;
    gap: 4px;
    padding: 8px 10px 10px;
  }
  /* What the chart covers is out of the keyboard's reach too. */
  :global(body:has(figure.filled), main:has(figure.filled) > *) {
    visibility: hidden;
  }
  .filled,
  :global(body:has(figure.filled) :is(main, [aria-live], dialog)) {
    visibility: visible;
  }
  .filled {
    position: fixed;
    inset: 0 0 var(--player-height, 0px);
    z-index: 20;
    padding: 12px 16px;
    border: 0;
    border-radius: 0;
  }
  .filled .canvas {
    flex: 1;
  }
  .filled h2 {
    font-size: 18px;
  }
  .top {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 6px;
    min-height: 30px;
    padding-left: 6px;
  }
  h2 {
    overflow-wrap: anywhere;
  }
  .tools {
    display: flex;
    margin-left: auto;
  }
  .tools .quiet {
    padding: 0 3px;
    font-size: 11px;
  }
  .canvas {
    position: relative;
    border-radius: 4px;
  }
  .stamp {
    position: absolute;
    top: 0;
    left: 6px;
    display: flex;
    gap: 10px;
    font-variant-numeric: tabular-nums;
    pointer-events: none;
  }
  .stamp > :empty {
    display: none;
  }
  .doubt {
    display: flex;
    align-items: center;
    gap: 4px;
    color: var(--warn);
    font-weight: 550;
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
  figcaption {
    padding: 0 6px;
  }
</style>
