<!-- What can be done with the ticked rows. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { count } from '../../src-main/figures/plots/format';
  import { deliberate, removeMany } from '../app/actions.svelte';
  import { attempt } from '../app/notices.svelte';
  import { go } from '../app/route.svelte';
  import { MOST_COMPARED, selection } from '../app/selection.svelte';
  import { api } from '../app/service';
  import ExportDialog from './ExportDialog.svelte';
  import TagDialog from './TagDialog.svelte';
  import type { Ticks } from './ticks.svelte';

  interface Props {
    ticks: Ticks;
    kind: 'studies' | 'runs';
    /** The filter that finds all rows of the table, if they take more than one page. */
    everyPage: string | null;
  }
  let { ticks, kind, everyPage }: Props = $props();

  let dialog = $state<'tag' | 'export' | null>(null);
  let sizeOfAll = $state(0);
  const subject = $derived(count(ticks.size, kind === 'runs' ? 'run' : 'study', kind));
  const comparable = $derived(ticks.size >= 2 && ticks.size <= MOST_COMPARED);

  async function tickAll(filter: string): Promise<void> {
    const asked = kind;
    const ids = await api.listIds(asked, filter);
    if (asked !== kind || filter !== everyPage) return;
    ticks.set(ids, true);
    sizeOfAll = ticks.size;
  }

  function compare(): void {
    selection.items = ticks.items;
    go('compare');
  }
</script>

{#if ticks.size > 0}
  <section class="card row" aria-label="Selection">
    <strong>{subject} selected</strong>
    {#if everyPage !== null && ticks.page === 'all' && ticks.size !== sizeOfAll}
      <button class="quiet" onclick={() => attempt(() => tickAll(everyPage))}>Select all pages</button>
    {/if}
    <button class="quiet" onclick={() => ticks.clear()}>Clear</button>
    <span class="grow"></span>
    <button onclick={deliberate(() => removeMany(ticks.ids, subject, () => ticks.clear()))}><Trash />Delete</button>
    <button onclick={() => (dialog = 'tag')}>Tag…</button>
    <button onclick={() => (dialog = 'export')}>Export…</button>
    <span title={comparable ? undefined : 'Two to eight can be compared'}>
      <button class="primary" disabled={!comparable} onclick={compare}>Compare selected</button>
    </span>
  </section>
{/if}
{#if dialog === 'tag'}
  <TagDialog ids={ticks.ids} {subject} onclose={() => (dialog = null)} />
{:else if dialog === 'export'}
  <ExportDialog ids={ticks.ids} {subject} ofRuns={kind === 'runs'} onclose={() => (dialog = null)} />
{/if}

<style>
  .card {
    position: sticky;
    bottom: 12px;
    padding: 8px 10px 8px 16px;
    box-shadow: var(--shadow);
  }
  strong {
    font-weight: 600;
  }
</style>
