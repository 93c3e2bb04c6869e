<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { date } from '../../src-main/figures/plots/format';
  import { runLabel } from '../../src-main/figures/plots/runs';
  import { Query } from '../app/query.svelte';
  import { link } from '../app/route.svelte';
  import { MOST_COMPARED, selection } from '../app/selection.svelte';
  import { api } from '../app/service';
  import Empty from '../ui/Empty.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import PageHeader from '../ui/PageHeader.svelte';
  import ComparisonView from './ComparisonView.svelte';
  import { letter, recordOf } from './items';
  import Letter from './Letter.svelte';

  const size = $derived(selection.ids.length);
  const query = new Query(() => (size >= 2 && size <= MOST_COMPARED ? selection.ids : null), api.compare, {
    staleAfter: (id) => selection.studyIds.includes(id),
  });
  const comparison = $derived(query.pending || query.error ? null : query.value);
</script>

<div class="page">
  <PageHeader title="Compare">
    {#snippet actions()}
      {#if size > 0}
        <a class="button" href={link('library')}>Add from the library</a>
        <button onclick={() => (selection.items = [])}>Clear</button>
      {/if}
    {/snippet}
  </PageHeader>
  {#if size > 0}
    <ul class="columns" aria-label="Picked" style:--least="280px" style:--columns="4">
      {#each selection.items as { id, label }, index (id)}
        {@const item = comparison?.items[index]}
        <li class="card">
          <Letter {index} />
          <div class="grow">
            {#if item}
              <a href={link(item.kind, id)}>{item.kind === 'study' ? item.study.name : runLabel(item.run)}</a>
              <p class="muted small">{item.kind === 'study' ? 'Study' : 'Run'}, {date(recordOf(item).created)}</p>
            {:else}
              {label}
            {/if}
          </div>
          <IconButton
            icon={X}
            label="Remove {letter(index)} from the comparison"
            onclick={() => selection.remove(id)}
          />
        </li>
      {/each}
    </ul>
  {/if}
  {#if size < 2 || size > MOST_COMPARED}
    <Empty
      title="Pick two to eight studies or runs"
      text="Tick them in the library, or press Compare on their pages. They may be from any dates and on different grids."
    >
      <a class="button primary" href={link('library')}>Open the library</a>
    </Empty>
  {:else if query.error}
    <Empty title="These cannot be compared" text={query.error} />
  {:else if comparison}
    <ComparisonView {comparison} />
  {/if}
</div>

<style>
  ul {
    gap: 8px;
  }
  li {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 7px 8px 7px 12px;
    overflow-wrap: anywhere;
  }
</style>
