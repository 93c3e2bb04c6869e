<script lang="ts">
  import Columns from '@lucide/svelte/icons/columns-2';
  import { type Item, selection } from '../app/selection.svelte';
  import IconButton from '../ui/IconButton.svelte';

  let { item }: { item: Item } = $props();

  const picked = $derived(selection.has(item.id));
</script>

<IconButton
  icon={Columns}
  label="Compare {item.label}"
  title={picked ? 'Remove from Compare' : 'Add to Compare'}
  aria-pressed={picked}
  onclick={() => selection.toggle(item)}
/>
