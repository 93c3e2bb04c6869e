<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Snippet } from 'svelte';
  import type { Annotations } from '../../src-main/api/records';
  import { deliberate, remove } from '../app/actions.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Annotate from './Annotate.svelte';

  interface Props {
    item: Annotations & { id: string };
    label: string;
    ondelete?: () => void;
    /** Further buttons, which come first. */
    children?: Snippet;
  }
  let { item, label, ondelete, children }: Props = $props();

  let annotating = $state(false);
</script>

<span>
  {@render children?.()}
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
    onclick={deliberate(() => remove({ id: item.id, label }, ondelete))}
  />
</span>
{#if annotating}<Annotate {item} onclose={() => (annotating = false)} />{/if}

<style>
  span {
    display: inline-flex;
    vertical-align: middle;
  }
</style>
