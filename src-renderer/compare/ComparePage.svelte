<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Plus from '@lucide/svelte/icons/plus';
  import { count } from '../../src-main/figures/plots/format';
  import { anyStudy, Query } from '../app/query.svelte';
  import { link } from '../app/route.svelte';
  import { MOST_COMPARED, selection } from '../app/selection.svelte';
  import { api } from '../app/service';
  import Dialog from '../ui/Dialog.svelte';
  import Empty from '../ui/Empty.svelte';
  import ExportMenu from '../ui/ExportMenu.svelte';
  import PageHeader from '../ui/PageHeader.svelte';
  import Warnings from '../ui/Warnings.svelte';
  import ComparisonView from './ComparisonView.svelte';
  import InputsTable from './InputsTable.svelte';
  import ItemHeading from './ItemHeading.svelte';
  import SaveComparison from './SaveComparison.svelte';
  import SavedComparisons from './SavedComparisons.svelte';

  const size = $derived(selection.ids.length);
  const isComparable = $derived(size >= 2 && size <= MOST_COMPARED);
  const query = new Query(() => (isComparable ? selection.ids : null), api.comparedItems, {
    staleAfter: (id) => selection.studyIds.includes(id),
  });
  const comparison = $derived(query.pending || query.error || !isComparable ? null : query.value);
  const saved = new Query(
    () => true,
    () => api.savedComparisons(),
    { staleAfter: anyStudy },
  );
  const all = $derived(saved.value ?? []);
  const isEdited = $derived(
    all.some(
      ({ name, ids }) => name === selection.name && !selection.deletedCount && ids.join() !== selection.ids.join(),
    ),
  );

  let dialog = $state<'save' | 'open' | null>(null);
  let caption = $state('');

  const files = (['csv', 'latex'] as const).map((format) => ({
    format,
    holds: 'the table of inputs and results',
    make: () => api.exportComparison(selection.name, selection.ids, selection.view, format),
  }));
</script>

<div class="page">
  <PageHeader title={selection.name || 'Compare'}>
    {#snippet actions()}
      {#if isEdited}<span class="tag">Changed since it was saved</span>{/if}
      {#if size > 0}<a class="button" href={link('library')} title="Add from the library"><Plus />Add</a>{/if}
      {#if isComparable && all.length > 0}<button onclick={() => (dialog = 'open')}><FolderOpen />Open</button>{/if}
      {#if comparison}
        <button onclick={() => (dialog = 'save')}><Bookmark />Save</button>
        <ExportMenu formats={{ title: selection.name || 'Comparison', caption, files }} />
      {/if}
      {#if size + selection.deletedCount > 0}<button onclick={() => (selection.items = [])}>Clear</button>{/if}
    {/snippet}
  </PageHeader>
  {#if selection.deletedCount > 0}
    <Warnings
      warnings={[
        `${count(selection.deletedCount, 'item was', 'items were')} deleted from the library, and left out here.`,
      ]}
    />
  {/if}
  {#if comparison}
    <InputsTable {comparison} />
    <ComparisonView items={comparison.items} bind:caption />
  {:else}
    {#if size > 0}
      <ul class="columns" aria-label="Picked" style:--least="280px" style:--columns="4">
        {#each selection.items as { id, label }, index (id)}<li class="card">
            <ItemHeading {index} {id} {label} />
          </li>{/each}
      </ul>
    {/if}
    {#if !isComparable}
      <Empty
        title="Pick two to eight studies or runs"
        text="Pick them in the library, or press Compare on their pages. They may be from any dates and on different grids."
      >
        <a class="button primary" href={link('library')}>Open the library</a>
      </Empty>
      {#if all.length > 0}
        <section class="card stack">
          <h2>Saved comparisons</h2>
          <SavedComparisons {all} />
        </section>
      {/if}
    {:else if query.error && !query.pending}
      <Empty title="These cannot be compared" text={query.error} />
    {/if}
  {/if}
</div>

{#if dialog === 'save'}
  <SaveComparison {all} onclose={() => (dialog = null)} />
{:else if dialog === 'open'}
  <Dialog title="Saved comparisons" onclose={() => (dialog = null)}>
    {#snippet children(close)}<SavedComparisons {all} onleave={close} />{/snippet}
  </Dialog>
{/if}

<style>
  ul {
    gap: 8px;
  }
  li {
    padding: 7px 8px 7px 12px;
  }
</style>
