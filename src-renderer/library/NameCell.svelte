<script lang="ts">
  import type { Annotations } from '../../src-main/api/records';
  import { withCondition } from './filter';
  import { browsing } from './state.svelte';
  import Thumbnail from './Thumbnail.svelte';

  interface Props {
    item: Annotations & { id: string };
    href: string;
    name: string;
    /** The most telling first, since the line may be cut short. */
    details: string[];
    /** Changes when the thumbnail may have. */
    stage: string;
  }
  let { item, href, name, details, stage }: Props = $props();

  const detail = $derived(details.filter(Boolean).join(' · '));
</script>

<td>
  <div class="beside">
    <Thumbnail id={item.id} {stage} />
    <div>
      <div class="name">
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
      {#each [detail, item.notes].filter(Boolean) as line, index (index)}
        <p class="clip muted small" title={line}>{line}</p>
      {/each}
    </div>
  </div>
</td>

<style>
  td {
    width: 100%;
    max-width: 0;
    padding-left: 0;
  }
  .beside {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    gap: 10px;
  }
  .name {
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
