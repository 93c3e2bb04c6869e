<!-- The items, each above the inputs in which it differs from the others. -->
<script lang="ts">
  import type { ComparedItems } from '../../src-main/api/compare';
  import { inputText } from '../../src-main/figures/compare/inputs';
  import { recordOf } from '../../src-main/figures/compare/items';
  import ItemHeading from './ItemHeading.svelte';

  let { comparison }: { comparison: ComparedItems } = $props();

  /** More would push the charts out of the window. */
  const SHOWN = 3;
  let all = $state(false);
  const { items, inputs } = $derived(comparison);
  const isLong = $derived(inputs.length > SHOWN + 1);
</script>

<div class="card flush">
  <table aria-label="Inputs that differ" style:min-width="{190 + 150 * items.length}px">
    <thead>
      <tr>
        <th><h2>{inputs.length > 0 ? 'Inputs that differ' : 'Same inputs'}</h2></th>
        {#each items as item, index (index)}
          <th><ItemHeading {index} id={recordOf(item).id} label={item.label} {item} /></th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each isLong && !all ? inputs.slice(0, SHOWN) : inputs as { path, values } (path)}
        <tr>
          <th scope="row" class="muted">{path}</th>
          {#each values as value, index (index)}<td>{inputText(path, value)}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
  {#if isLong}
    <button class="quiet small" onclick={() => (all = !all)}>{all ? 'Show fewer' : `Show all ${inputs.length}`}</button>
  {/if}
</div>

<style>
  table {
    table-layout: fixed;
  }
  thead th {
    padding-block: 8px 6px;
    vertical-align: top;
  }
  thead th:first-child {
    width: 190px;
  }
  h2 {
    color: var(--text);
  }
  tbody :is(th, td) {
    padding-block: 4px;
    overflow-wrap: anywhere;
  }
  button {
    margin: 0 0 4px 9px;
  }
</style>
