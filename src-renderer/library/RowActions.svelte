<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Annotations } from '../../src-main/api/records';
  import { remove } from '../app/actions.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Annotate from './Annotate.svelte';

  interface Props {
    item: Annotations & { id: string };
    label: string;
    ondelete?: () => void;
  }
  let { item, label, ondelete }: Props = $props();

  let annotating = $state(false);
</script>

<span>
  <IconButton
    icon={Pencil}
    label="Name, tags and notes of {label}"
    title="Name, tags and notes"
    onclick={() => (annotating = true)}
  />
  <IconButton
    icon={Trash}
    label="Delete {label}"
    title="Delete"
    onclick={() => remove({ id: item.id, label }, ondelete)}
  />
</span>
{#if annotating}<Annotate {item} onclose={() => (annotating = false)} />{/if}

<style>
  span {
    display: inline-flex;
    vertical-align: middle;
  }
</style>
