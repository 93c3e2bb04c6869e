<script lang="ts">
  import { Chart } from 'chart.js';
  import { onDestroy } from 'svelte';
  import { enveloped } from '../../src-main/figures/plots/envelope';
  import type { Plot, Point, View } from '../../src-main/figures/plots/plot';
  import { go } from '../app/route.svelte';
  import { theme } from '../app/theme.svelte';
  import { datasetsOf } from './datasets';
  import { decoration } from './decoration';
  import { cellAt } from './heat-layer';
  import { type Ink, INKS } from './ink';
  import { axisReadout, optionsOf } from './options';

  interface Props {
    title: string;
    plot: Plot;
    view: View;
    onview: (view: View) => void;
    onpick?: (cell: [number, number]) => void;
  }
  let { title, plot, view, onview, onpick }: Props = $props();

  let canvas: HTMLCanvasElement;
  let chart: Chart<'scatter'> | undefined;
  let drawn: { plot: Plot; ink: Ink };
  let pressedAt = 0;
  let hover = $state.raw<{ x: number; y: number; lines: string[]; runId?: string } | null>(null);

  let width = $state(0);
  const lines = $derived(enveloped(plot, view, Math.max(200, Math.round(width * devicePixelRatio))).lines);

  const pointCount = $derived(plot.lines?.flatMap(({ points }) => points.filter(({ y }) => !isNaN(y))).length);
  const markKinds = $derived(plot.lines?.flatMap(({ marks = [] }) => marks.map(({ kind }) => kind)).join(' '));

  const doubtedCount = $derived(
    plot.lines?.flatMap(({ points }) => points.filter(({ doubted, y }) => doubted && !isNaN(y))).length,
  );

  $effect(() => {
    drawn = { plot, ink: INKS[theme.name] };
    const options = optionsOf(plot, view, drawn.ink, onview);
    const data = { datasets: (lines ?? []).flatMap((line) => datasetsOf(line, theme.name)) };
    if (chart) Object.assign(chart, { options, data }).update('none');
    else chart = new Chart<'scatter'>(canvas, { type: 'scatter', data, options, plugins: [decoration(() => drawn)] });
  });
  onDestroy(() => chart?.destroy());

  function look(event: MouseEvent): typeof hover {
    const { offsetX: x, offsetY: y } = event;
    if (!chart) return null;
    if (!plot.heat) {
      const points = chart
        .getElementsAtEventForMode(event, 'nearest', { intersect: true }, false)
        .map(({ datasetIndex, index }) => chart?.data.datasets[datasetIndex].data[index] as Point);
      return { x, y, lines: [], runId: points.find(({ runId }) => runId)?.runId };
    }
    const [i, j] = cellAt(chart, plot.heat, x, y) ?? [];
    if (i === undefined || j === undefined) return null;
    const { xs, ys, value, scale, cell } = plot.heat;
    const { runId, mark, doubted } = cell?.(i, j) ?? {};
    const result = isNaN(value(i, j)) ? `${scale.label}: ${mark ?? 'no result'}` : axisReadout(scale, value(i, j));
    return {
      x,
      y,
      runId,
      lines: [axisReadout(plot.x, xs[i]), axisReadout(plot.y, ys[j]), result, ...(doubted ? ['in doubt'] : [])],
    };
  }

  function open(event: MouseEvent): void {
    const dragged = Math.abs(event.offsetX + event.offsetY - pressedAt) > 4;
    const runId = look(event)?.runId;
    const cell = chart && plot.heat && cellAt(chart, plot.heat, event.offsetX, event.offsetY);
    if (runId && !dragged) go('run', runId);
    if (cell && !dragged) onpick?.(cell);
  }
</script>

<div
  role="img"
  aria-label={title}
  data-points={pointCount}
  data-marks={markKinds}
  data-doubted={doubtedCount}
  bind:clientWidth={width}
>
  <canvas
    bind:this={canvas}
    aria-hidden="true"
    style:cursor={hover?.runId ? 'pointer' : 'crosshair'}
    onmousedown={(event) => (pressedAt = event.offsetX + event.offsetY)}
    onmousemove={(event) => (hover = look(event))}
    onmouseleave={() => (hover = null)}
    onclick={open}
  ></canvas>
  {#if hover?.lines.length}
    <p style:left="{hover.x}px" style:top="{hover.y - 10}px">{hover.lines.join('\n')}</p>
  {/if}
</div>

<style>
  div {
    position: absolute;
    inset: 0;
  }
  p {
    position: absolute;
    z-index: 6;
    padding: 6px 8px;
    border-radius: 6px;
    background: var(--text);
    color: var(--surface);
    font-size: 12px;
    white-space: pre;
    transform: translate(-50%, -100%);
    pointer-events: none;
  }
</style>
