<script lang="ts">
  import { unique } from '../../src-main/figures/plots/collections';
  import { driftPlot, observablePlot, type Recording } from '../../src-main/figures/plots/series';
  import Figure from './Figure.svelte';

  let { recordings, time }: { recordings: Recording[]; time?: number } = $props();

  const names = $derived(unique(recordings.flatMap(({ series }) => Object.keys(series.observables))));
  const figures = $derived([
    { title: 'Energy drift', plot: driftPlot(recordings) },
    ...names.map((name) => ({ title: name, plot: observablePlot(recordings, name) })),
  ]);
  const detail = $derived(recordings.some(({ diverged }) => diverged) ? 'the blow-up is off the scale' : '');
  const cursor = $derived(time === undefined ? undefined : { axis: 'x' as const, value: time });
</script>

{#each figures as { title, plot }, index (index)}
  {#if plot.lines?.length}<Figure {title} {detail} plot={{ ...plot, cursor }} />{/if}
{/each}
