<script lang="ts">
  import type { SweepChart, SweepControls } from '../../src-main/api/library';
  import type { SweepChoices } from '../../src-main/figures/plots/sweep-choices';
  import { type PackedPlot, unpacked } from '../../src-main/figures/plots/sweep-packed';
  import { Query } from '../app/query.svelte';
  import { api } from '../app/service';
  import Figure from '../charts/Figure.svelte';
  import { memoryOf } from '../study/memory.svelte';
  import Empty from '../ui/Empty.svelte';
  import { sweepCaption } from './caption';
  import SweepChoosers from './SweepChoosers.svelte';

  let { id }: { id: string } = $props();

  const choices = $derived(memoryOf(id).sweep);
  const ask = (extent: 'first' | 'whole') => (asked: SweepChoices) =>
    api.sweepChart(id, asked, extent) as Promise<SweepChart<PackedPlot>>;

  // A large sweep is drawn from a part of its runs, until all have been read.
  const first = new Query(() => choices, ask('first'), { staleAfter: (changed) => changed === id && !hasWhole() });
  const whole = new Query(() => (first.value?.partial && !first.pending ? choices : null), ask('whole'), {
    staleAfter: (changed) => changed === id,
  });
  const hasWhole = (): boolean => whole.value !== null && !whole.pending && !first.pending;
  const chart = $derived(hasWhole() ? whole.value : first.value);
  const plot = $derived(chart?.plot && unpacked(chart.plot));
  const caption = $derived(chart ? sweepCaption(chart) : '');
  const error = $derived(first.error ?? whole.error);
</script>

{#snippet scales({ logX, logResult }: SweepControls)}
  {#if logX !== null}
    <label class="inline small">
      <input type="checkbox" bind:checked={() => choices.logX ?? logX, (on) => (choices.logX = on)} />Logarithmic axis
    </label>
  {/if}
  {#if logResult !== null}
    <label class="inline small">
      <input type="checkbox" bind:checked={() => choices.logResult ?? logResult, (on) => (choices.logResult = on)} />
      Logarithmic result
    </label>
  {/if}
{/snippet}

{#if chart}<SweepChoosers {id} controls={chart.controls} />{/if}
{#if error}
  <Empty title="The sweep cannot be drawn" text={error} />
{:else if chart && plot}
  <Figure
    title="Sweep"
    detail={chart.partial ? 'A first look at part of the runs. Reading the rest…' : undefined}
    height="clamp(280px, 100vh - 380px, 600px)"
    {plot}
  >
    {#snippet controls()}{@render scales(chart.controls)}{/snippet}
    <span data-caption={caption}>{['', ...chart.notes].join(' ')}</span> Click a {plot.heat ? 'cell' : 'point'} to open its
    run.
  </Figure>
{:else if chart}
  <Empty title="No results yet" text="The chart fills in as the runs with these values finish." />
{/if}
