<script lang="ts">
  import Upload from '@lucide/svelte/icons/upload';
  import { askForBundle } from '../app/files';
  import { anyStudy, Query } from '../app/query.svelte';
  import { link } from '../app/route.svelte';
  import { api } from '../app/service';
  import Empty from '../ui/Empty.svelte';
  import PageHeader from '../ui/PageHeader.svelte';
  import Pager from '../ui/Pager.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import FilterBar from './FilterBar.svelte';
  import { runItem, studyItem } from './items';
  import RunTable from './RunTable.svelte';
  import SelectionBar from './SelectionBar.svelte';
  import { browsing, KINDS, PAGE_SIZE } from './state.svelte';
  import StudyTable from './StudyTable.svelte';
  import { Ticks } from './ticks.svelte';

  const listing = new Query(
    () => ({ kind: browsing.kind, filter: browsing.filter, offset: browsing.offset, ...browsing.sorting }),
    async ({ kind, ...asked }) =>
      kind === 'Studies'
        ? { kind, ...(await api.listStudies({ ...asked, limit: PAGE_SIZE })) }
        : { kind, ...(await api.listRuns({ ...asked, limit: PAGE_SIZE })) },
    { delay: 80, staleAfter: anyStudy },
  );
  // The last answer stays while the next is fetched. Rows of the other tab are not shown, and other old rows are inert.
  const page = $derived(listing.value?.kind === browsing.kind && !listing.error ? listing.value : null);
  const ticks = new Ticks(
    () => (page?.kind === 'Studies' ? page.rows.map(studyItem) : (page?.rows.map(runItem) ?? [])),
    () => `${browsing.kind} ${browsing.filter}`,
  );

  // The last row of a later page was deleted.
  $effect(() => {
    if (!listing.pending && page?.rows.length === 0 && browsing.offset > 0) browsing.offset = 0;
  });
</script>

<div class="page">
  <PageHeader title="Library">
    {#snippet actions()}<button onclick={askForBundle}><Upload />Import a bundle</button>{/snippet}
  </PageHeader>
  <Tabs label="Kind" names={KINDS} bind:current={browsing.kind}>
    <FilterBar fault={listing.error} />
    {#if page && page.rows.length > 0}
      <div class="card flush" aria-busy={listing.pending}>
        {#if page.kind === 'Studies'}
          <StudyTable rows={page.rows} {ticks} stale={listing.pending} />
        {:else}
          <RunTable rows={page.rows} {ticks} stale={listing.pending} />
        {/if}
        <Pager bind:offset={browsing.offset} size={PAGE_SIZE} shown={page.rows.length} more={page.more} />
      </div>
    {:else if page && browsing.filter.trim()}
      <Empty
        title="Nothing matches"
        text="A result must match every word and condition. A run that lacks a value fails every condition on that value."
      >
        <button onclick={() => (browsing.filter = '')}>Clear the filter</button>
      </Empty>
    {:else if page}
      <Empty title="Nothing is saved yet" text="Every study that you run, here or on the command line, is kept here.">
        <a class="button primary" href={link('start')}>Run an example</a>
      </Empty>
    {/if}
  </Tabs>
  <SelectionBar
    {ticks}
    kind={browsing.kind === 'Runs' ? 'runs' : 'studies'}
    everyPage={page?.more || browsing.offset > 0 ? browsing.filter : null}
  />
</div>
