<script lang="ts">
  import { type Item, selection } from '../app/selection.svelte';

  let { item }: { item: Item } = $props();
</script>

<input
  type="checkbox"
  aria-label="Select {item.label}"
  checked={selection.has(item.id)}
  onchange={() => selection.toggle(item)}
/>
