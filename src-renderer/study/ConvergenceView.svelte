<script lang="ts">
  import type { StudyView } from '../../src-main/api/library';
  import {
    convergencePlot,
    curvesOf,
    type Refined,
    refinementsOf,
    type Work,
    workPlot,
  } from '../../src-main/figures/plots/convergence';
  import { count, scientific, sweepText } from '../../src-main/figures/plots/format';
  import type { Plot } from '../../src-main/figures/plots/plot';
  import { withPublished } from '../../src-main/figures/plots/published';
  import ErrorFigures from '../charts/ErrorFigures.svelte';
  import Choice from '../ui/Choice.svelte';
  import NormChoice from '../ui/NormChoice.svelte';
  import CombinationChoice from './CombinationChoice.svelte';
  import { memoryOf } from './memory.svelte';
  import OrdersTable from './OrdersTable.svelte';

  let { study }: { study: StudyView } = $props();

  const memory = $derived(memoryOf(study.id));
  const norm = $derived(memory.norm ?? study.norm);
  const runs = $derived(study.runs);
  const reference = $derived(study.combinations[0]);
  const measured = $derived(
    `${study.errorOver === 'time' ? 'The largest error over time' : 'The error at the end'}, against the ${reference.label}.`,
  );
  const floor = $derived(reference.floor?.[norm]);

  let wanted = $state<Refined>('time');
  const refinements = $derived(refinementsOf(runs));
  const refined = $derived(refinements.includes(wanted) ? wanted : (refinements[0] ?? 'time'));
  const curves = $derived(curvesOf(runs, study.orders, refined));

  const convergence = $derived(convergencePlot(curves, refined, norm, floor));
  const floorShown = $derived(convergence.guides?.some(({ from, to }) => from.y === floor && to.y === floor));

  const publishable = $derived(norm === 'energy' && refined === 'time');
  const overlaid = (plot: Plot, by: 'step' | 'seconds'): Plot =>
    study.published && memory.published && publishable ? withPublished(plot, study.published, study.methods, by) : plot;

  function workPrecision(work: Work): Plot {
    const plot = workPlot(curves, work, norm, floor);
    return work === 'seconds' ? overlaid(plot, work) : plot;
  }
</script>

<div class="row loose">
  <NormChoice bind:norm={() => norm, (next) => (memory.norm = next)} />
  {#if refinements.length > 1}
    <Choice label="Refined in" bind:value={wanted} options={refinements.map((name) => [name, name] as const)} />
  {/if}
  <CombinationChoice {study} bind:combination={memory.combination} />
  {#if study.published}
    <label class="inline" title="The paper gives errors in the energy norm">
      <input type="checkbox" disabled={!publishable} bind:checked={memory.published} />Show the published points
    </label>
  {/if}
</div>
<ErrorFigures convergence={overlaid(convergence, 'step')} {workPrecision} />
<p class="muted small" data-caption="{study.axes.length > 0 ? `At ${sweepText(reference.sweep)}. ` : ''}{measured}">
  {measured}
  {#if floor !== undefined}Its own error, the floor, is about {scientific(floor)}{floorShown
      ? ''
      : ', off the charts'}.{/if}
  {#if runs.some(({ reused }) => reused)}Reused runs show the time they took when first computed.{/if}
  {#if study.omitted > 0}The charts leave out {count(study.omitted, 'run')}, evenly; the orders are fitted to all.{/if}
  Click a point to open its run.
</p>
<OrdersTable {curves} {norm} />
