<!-- The tick box of a row, or without an item, of all rows on the page. -->
<script lang="ts">
  import type { Item } from '../app/selection.svelte';
  import type { Ticks } from '../library/ticks.svelte';

  let { ticks, item }: { ticks: Ticks; item?: Item } = $props();
</script>

{#if item}
  <input
    type="checkbox"
    aria-label="Select {item.label}"
    checked={ticks.has(item.id)}
    onclick={(event) => ticks.toggle(item.id, event.shiftKey)}
  />
{:else}
  <input
    type="checkbox"
    aria-label="Select all on this page"
    checked={ticks.page === 'all'}
    indeterminate={ticks.page === 'some'}
    onclick={() => ticks.togglePage()}
  />
{/if}
