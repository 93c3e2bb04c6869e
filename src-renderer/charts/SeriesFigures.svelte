<script lang="ts">
  import { unique } from '../../src-main/figures/plots/collections';
  import { energyPanel, observablePlot, type Recording } from '../../src-main/figures/plots/series';
  import Figure from './Figure.svelte';

  interface Props {
    recordings: Recording[];
    /** Where the cursor stands. */
    time?: number;
    height?: string;
    /** Whether the run is still being computed. */
    live?: boolean;
  }
  let { recordings, time, height, live = false }: Props = $props();

  const names = $derived(unique(recordings.flatMap(({ series }) => Object.keys(series.observables))));
  const energy = $derived(energyPanel(recordings));
  const figures = $derived([
    { ...energy, title: live ? `Live ${energy.title.toLowerCase()}` : energy.title },
    ...names.map((name) => ({ title: live ? `Live ${name}` : name, plot: observablePlot(recordings, name) })),
  ]);
  const detail = $derived(recordings.some(({ diverged }) => diverged) ? 'the blow-up is off the scale' : '');
  const cursor = $derived(time === undefined ? undefined : { axis: 'x' as const, value: time });
</script>

{#each figures as { title, plot }, index (index)}
  {#if plot.lines?.length}<Figure {title} {detail} {height} plot={{ ...plot, cursor }} />{/if}
{/each}
