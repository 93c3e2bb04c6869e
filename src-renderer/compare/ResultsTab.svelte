<script lang="ts">
  import type { Snippet } from 'svelte';
  import { normOf } from '../../src-main/figures/compare/errors';
  import { baseOf, type Entrant, letter } from '../../src-main/figures/compare/items';
  import { labelsOf } from '../../src-main/figures/compare/labels';
  import { differenceNote, resultGroups } from '../../src-main/figures/compare/results';
  import { Query } from '../app/query.svelte';
  import { link } from '../app/route.svelte';
  import { selection } from '../app/selection.svelte';
  import { api } from '../app/service';
  import RunStatus from '../run/RunStatus.svelte';
  import NormChoice from '../ui/NormChoice.svelte';
  import Warnings from '../ui/Warnings.svelte';
  import Letter from './Letter.svelte';
  import NormsTable from './NormsTable.svelte';

  let { entrants, notes, choices }: { entrants: Entrant[]; notes: string[]; choices: Snippet } = $props();

  const norm = $derived(normOf(entrants, selection.view));
  const query = new Query(
    () => entrants.map(({ run: { id, status } }) => ({ id, status })),
    (runs) => api.finalDifferences(runs.map(({ id }) => id)),
  );
  const differences = $derived(query.pending ? [] : (query.value ?? []));
  const groups = $derived(resultGroups(entrants, baseOf(entrants, selection.view.base), differences, norm));
  /** A long list of inputs would push the results out of the window. */
  const ordered = $derived(
    groups[0].title === 'Inputs' && groups[0].rows.length > 4 ? [...groups.slice(1), groups[0]] : groups,
  );
  const labels = $derived(labelsOf(entrants));
  const pairs = $derived(
    entrants.flatMap((a, i) => entrants.slice(i + 1).map((b) => `${letter(b.index)} − ${letter(a.index)}`)),
  );
</script>

<div class="row loose">
  {@render choices()}
  {#if groups.some(({ rows }) => rows.some(({ key }) => /^(order_|estimate\.(time|space))/.test(key)))}
    <NormChoice bind:norm={() => norm, (norm) => selection.show({ norm })} />
  {/if}
</div>
<Warnings warnings={[...notes, ...(query.error ? [query.error] : [])]} />
<div class="card flush">
  <table aria-label="Results" style:min-width="{240 + 130 * entrants.length}px">
    <thead>
      <tr>
        <th><h2>Results</h2></th>
        {#each entrants as { index, run }, i (index)}
          <th>
            <div class="item">
              <Letter {index} /><a href={link('run', run.id)} title="Open this run">{labels[i].slice(3)}</a>
            </div>
          </th>
        {/each}
      </tr>
    </thead>
    {#each ordered as { title, rows } (title)}
      <tbody class:doubts={title === 'Doubts'}>
        <tr class="group"><th scope="rowgroup" colspan={entrants.length + 1}>{title}</th></tr>
        {#each rows as { key, label, values, texts } (key)}
          <tr>
            <th scope="row" class="muted">{label}</th>
            {#each texts as text, i (i)}
              <td class:muted={values[i] === null}>
                {#if key === 'status'}<RunStatus run={entrants[i].run} />{:else}{text}{/if}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    {/each}
  </table>
</div>
{#if entrants.length > 2}
  <NormsTable
    title="Differences of the final states"
    rows={differences.map((found, i) => ({ pair: pairs[i], norms: found.norms, note: differenceNote(found) ?? '' }))}
  />
{/if}

<style>
  .row:not(:has(:global(*))) {
    display: none;
  }
  table {
    table-layout: fixed;
  }
  thead th:first-child {
    width: 240px;
  }
  h2 {
    color: var(--text);
  }
  .item {
    display: flex;
    align-items: center;
    gap: 8px;
    font-size: 13px;
    white-space: normal;
  }
  th,
  td {
    overflow-wrap: anywhere;
  }
  tbody :is(th, td) {
    padding-block: 4px;
    font-variant-numeric: tabular-nums;
    vertical-align: top;
  }
  .group th {
    background: var(--sunken);
    font-size: 12px;
    font-weight: 600;
  }
  .doubts .group th {
    background: var(--warn-soft);
    color: var(--warn);
  }
</style>
