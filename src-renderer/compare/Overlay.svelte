<script lang="ts">
  import { convergencePlot, type Refined, refinementsOf, workPlot } from '../../src-main/figures/plots/convergence';
  import type { Norm } from '../../src-solver/spectral/norms';
  import ErrorFigures from '../charts/ErrorFigures.svelte';
  import Choice from '../ui/Choice.svelte';
  import NormChoice from '../ui/NormChoice.svelte';
  import { type Item, overlaidCurves, runsOf } from './items';

  let { items, combinations }: { items: Item[]; combinations: number[] } = $props();

  let norm = $state<Norm>('energy');
  let wanted = $state<Refined>();
  const refined = $derived(
    wanted ?? items.flatMap((item, index) => refinementsOf(runsOf(item, combinations[index] ?? 0)))[0] ?? 'time',
  );
  const curves = $derived(overlaidCurves(items, combinations, refined));
  const REFINED: [Refined, string][] = [
    ['time', 'the step'],
    ['space', 'the grid'],
  ];
</script>

{#if curves.some(({ runs }) => runs.some(({ error }) => error))}
  <div class="row loose">
    <h2 class="grow">Errors</h2>
    <NormChoice bind:norm />
    <Choice label="Against" bind:value={() => refined, (next) => (wanted = next)} options={REFINED} />
  </div>
  <ErrorFigures
    convergence={convergencePlot(curves, refined, norm)}
    workPrecision={(work) => workPlot(curves, work, norm)}
  />
{/if}

<style>
  h2 {
    font-size: 16px;
  }
</style>
