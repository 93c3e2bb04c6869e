<script lang="ts">
  import type { StudyView } from '../../src-main/api/library';
  import type { RunRecord } from '../../src-main/api/records';
  import { runText } from '../../src-main/figures/plots/runs';
  import { Query } from '../app/query.svelte';
  import { link } from '../app/route.svelte';
  import type { Item } from '../app/selection.svelte';
  import { api } from '../app/service';
  import MethodName from '../charts/MethodName.svelte';
  import CompareToggle from '../library/CompareToggle.svelte';
  import FilterField from '../library/FilterField.svelte';
  import SelectionBar from '../library/SelectionBar.svelte';
  import { PAGE_SIZE } from '../library/state.svelte';
  import { Ticks } from '../library/ticks.svelte';
  import RunStatus from '../run/RunStatus.svelte';
  import Empty from '../ui/Empty.svelte';
  import NormChoice from '../ui/NormChoice.svelte';
  import Pager from '../ui/Pager.svelte';
  import SelectBox from '../ui/SelectBox.svelte';
  import SortHeader from '../ui/SortHeader.svelte';
  import { memoryOf } from './memory.svelte';
  import { runColumns } from './run-columns';

  let { study }: { study: StudyView } = $props();

  const memory = $derived(memoryOf(study.id));
  const table = $derived(memory.table);
  const norm = $derived(memory.norm ?? study.norm);
  const query = new Query(
    () => ({ filter: table.filter, offset: table.offset, ...table.sorting }),
    ({ sort, ...asked }) => api.studyRuns(study.id, { ...asked, sort: sort ?? undefined, limit: PAGE_SIZE }),
    { delay: 80, staleAfter: (changed) => changed === study.id },
  );
  const rows = $derived(query.error ? [] : (query.value?.rows ?? []));
  const total = $derived(query.value?.total ?? 0);
  const known = $derived([...study.runs, ...rows]);
  const columns = $derived(runColumns(study, known, norm));

  const itemOf = (run: RunRecord): Item => ({ id: run.id, studyId: study.id, label: `${study.name}: ${runText(run)}` });
  const ticks = new Ticks(
    () => rows.map(itemOf),
    () => table.filter,
  );

  // The last row of a later page was deleted.
  $effect(() => {
    if (!query.pending && rows.length === 0 && table.offset > 0) table.offset = 0;
  });
</script>

<FilterField label="Filter the runs" fault={query.error} bind:filter={table.filter}>
  {#if known.some(({ error }) => error)}<NormChoice bind:norm={() => norm, (next) => (memory.norm = next)} />{/if}
</FilterField>
{#if rows.length > 0}
  <div class="card flush" aria-busy={query.pending}>
    <table aria-label="Runs">
      <thead>
        <tr>
          <th class="narrow" inert={query.pending}><SelectBox {ticks} /></th>
          <SortHeader label="Method" key="method" bind:sorting={table.sorting} />
          {#each columns as { key, label } (key)}<SortHeader {label} {key} number bind:sorting={table.sorting} />{/each}
          <SortHeader label="Status" key="status" bind:sorting={table.sorting} />
          <th><span class="unseen">Compare</span></th>
        </tr>
      </thead>
      <tbody inert={query.pending}>
        {#each rows as run (run.id)}
          {@const item = itemOf(run)}
          <tr>
            <td><SelectBox {ticks} {item} /></td>
            <td><a href={link('run', run.id)} aria-label={runText(run)}><MethodName method={run.method} /></a></td>
            {#each columns as { key, text } (key)}<td class="number">{text(run)}</td>{/each}
            <td class="narrow"><RunStatus {run} /></td>
            <td class="narrow toggle"><CompareToggle {item} /></td>
          </tr>
        {/each}
      </tbody>
    </table>
    <Pager
      bind:offset={table.offset}
      size={PAGE_SIZE}
      shown={rows.length}
      more={table.offset + PAGE_SIZE < total}
      {total}
    />
  </div>
{:else if query.value && !query.error && !query.pending}
  <Empty
    title={table.filter.trim() ? 'Nothing matches' : 'No run is left'}
    text={table.filter.trim() ? 'A run must match every word and condition.' : 'They were all deleted.'}
  />
{/if}
<SelectionBar {ticks} kind="runs" everyPage={total > PAGE_SIZE ? `study:${study.id} ${table.filter}` : null} />

<style>
  .toggle {
    padding-block: 0;
    padding-left: 0;
    line-height: 0;
  }
</style>
