<script lang="ts">
  import type { Comparison } from '../../src-main/api/records';
  import { hasResult, representative, runOptions } from '../../src-main/figures/plots/runs';
  import { Query } from '../app/query.svelte';
  import { api } from '../app/service';
  import CombinationChoice from '../study/CombinationChoice.svelte';
  import Choice from '../ui/Choice.svelte';
  import Warnings from '../ui/Warnings.svelte';
  import InputsTable from './InputsTable.svelte';
  import { letter, runsOf } from './items';
  import Letter from './Letter.svelte';
  import Overlay from './Overlay.svelte';
  import PairsTable from './PairsTable.svelte';
  import Solutions from './Solutions.svelte';

  let { comparison }: { comparison: Comparison } = $props();

  const items = $derived(comparison.items);
  const combinations = $state<number[]>([]);
  const wanted = $state<string[]>([]);

  /** A study takes part in the comparison of solutions through one of its runs. */
  const candidates = $derived(items.map((item, index) => runsOf(item, combinations[index] ?? 0).filter(hasResult)));
  const chosen = $derived(candidates.map((runs, i) => runs.find(({ id }) => id === wanted[i]) ?? representative(runs)));
  const entrants = new Query(
    () => chosen.flatMap((run, index) => (run ? [{ index, id: run.id }] : [])),
    (picks) => Promise.all(picks.map(async ({ index, id }) => ({ index, run: await api.run(id) }))),
  );
  const absent = $derived(
    items.flatMap((_, index) => {
      const run = entrants.value?.find((entrant) => entrant.index === index)?.run;
      if (!chosen[index]) return [`${letter(index)} has no finished run, so it has no solution to show.`];
      return run?.frameTimes.length === 0 ? [`${letter(index)} kept no fields, so it has no solution to show.`] : [];
    }),
  );
</script>

<InputsTable {comparison} />
{#each items as item, index (index)}
  {#if item.kind === 'study' && item.study.sweepPaths.length > 0}
    <div class="row">
      <Letter {index} />
      <CombinationChoice
        study={item.study}
        bind:combination={() => combinations[index] ?? 0, (next) => (combinations[index] = next)}
      />
    </div>
  {/if}
{/each}
<Overlay {items} {combinations} />

<div class="row loose">
  <h2 class="grow">Solutions</h2>
  {#each chosen as run, index (index)}
    {#if run && candidates[index].length > 1}
      <Choice
        label="Run of {letter(index)}"
        options={runOptions(candidates[index], run)}
        bind:value={() => run.id, (id) => (wanted[index] = id)}
      />
    {/if}
  {/each}
</div>
<Warnings warnings={entrants.error ? [entrants.error] : absent} />
{#if entrants.value}
  {#key entrants.value}<Solutions entrants={entrants.value} />{/key}
{/if}
<PairsTable {comparison} />

<style>
  h2 {
    font-size: 16px;
  }
</style>
