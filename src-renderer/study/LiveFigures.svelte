<!-- The run that is being computed: its present state, and its space–time map and observables so far. -->
<script lang="ts">
  import { methodStyle } from '../../src-main/figures/method-style';
  import { scaleOf, spaceTimePlot } from '../../src-main/figures/plots/fields';
  import type { Plot } from '../../src-main/figures/plots/plot';
  import { mainQuantities, valuesOf } from '../../src-solver/run/quantities';
  import { activity, type Glimpse } from '../app/activity.svelte';
  import FieldFigures from '../charts/FieldFigures.svelte';
  import Figure from '../charts/Figure.svelte';
  import { growingRange } from '../charts/growing-range';
  import SeriesFigures from '../charts/SeriesFigures.svelte';

  let { studyId, height }: { studyId: string; height?: string } = $props();

  const glimpse = $derived(
    activity.glimpse?.studyId === studyId && activity.progressOf(studyId) ? activity.glimpse : null,
  );
  const rangeOf = growingRange();

  let withPast = $state.raw<Glimpse | null>(null);
  $effect(() => {
    if (glimpse?.past) withPast = glimpse;
  });
  /** A search for a tolerance shows one run after another. */
  const keyOf = (shown: Glimpse | null): string => `${shown?.runId} ${shown?.search?.method} ${shown?.search?.stage}`;
  const past = $derived(keyOf(withPast) === keyOf(glimpse) ? withPast?.past : undefined);

  const spaceTime = $derived.by((): Plot | null => {
    if (!past?.spaceTime) return null;
    const { spaceTime: picture, end } = past;
    const [{ key }] = mainQuantities(picture);
    const plot = spaceTimePlot(picture, key, scaleOf(picture, key));
    // The axis doubles whenever the map reaches its top, until it ends where the run does.
    const start = picture.axes[0][0];
    const top = start + (end - start) / 2 ** Math.floor(Math.log2((end - start) / (picture.time - start)));
    return {
      ...plot,
      y: { ...plot.y, range: [start, top] },
      caption: 'A coarse preview, which may skip oscillations.',
    };
  });
</script>

{#if glimpse}
  {@const { picture, search } = glimpse}
  {@const method = search?.method ?? glimpse.method}
  {@const detail = search ? `${method}, ${search.stage}` : method}
  <div class="columns">
    {#each mainQuantities(picture) as { key, label } (key)}
      {@const range = rangeOf(keyOf(glimpse) + key, valuesOf(picture, key))}
      <FieldFigures title="Live {label}" {detail} {picture} field={key} {range} {height} />
    {/each}
    {#if spaceTime}<Figure title="Live space–time" plot={spaceTime} height="200px" />{/if}
    {#if past && past.series.times.length > 1}
      <SeriesFigures
        recordings={[
          { series: past.series, exchanges: !past.isConserved, label: method, colour: methodStyle(method).colour },
        ]}
        height="200px"
        live
      />
    {/if}
  </div>
{/if}
