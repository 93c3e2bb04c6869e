<script lang="ts">
  import type { Annotations } from '../../src-main/api/records';
  import { withCondition } from './filter';
  import { browsing } from './state.svelte';

  let { item, href, name, detail }: { item: Annotations; href: string; name: string; detail: string } = $props();
</script>

<td>
  <div>
    <a class="clip" {href} title={name}>{name}</a>
    {#each item.tags as tag, index (index)}
      <button
        class="tag"
        title="Show only this tag"
        onclick={() => (browsing.filter = withCondition(browsing.filter, 'tag', tag))}
      >
        {tag}
      </button>
    {/each}
  </div>
  {#if detail || item.notes}
    <p class="clip muted small" title={item.notes}>{[detail, item.notes].filter(Boolean).join(' · ')}</p>
  {/if}
</td>

<style>
  td {
    width: 100%;
    max-width: 0;
  }
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px 6px;
  }
  a {
    font-weight: 520;
  }
  button {
    height: 20px;
    border: 0;
    font-weight: 400;
  }
</style>
