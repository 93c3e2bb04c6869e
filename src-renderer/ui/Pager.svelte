<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { grouped } from '../../src-solver/limits';
  import IconButton from './IconButton.svelte';

  interface Props {
    offset: number;
    size: number;
    shown: number;
    more: boolean;
    total?: number;
  }
  let { offset = $bindable(), size, shown, more, total }: Props = $props();
</script>

{#if offset > 0 || more}
  <div class="row">
    <span class="muted small">
      {grouped(offset + 1)}–{grouped(offset + shown)}{total ? ` of ${grouped(total)}` : ''}
    </span>
    <IconButton icon={ChevronLeft} label="Previous page" disabled={offset === 0} onclick={() => (offset -= size)} />
    <IconButton icon={ChevronRight} label="Next page" disabled={!more} onclick={() => (offset += size)} />
  </div>
{/if}

<style>
  .row {
    justify-content: flex-end;
    gap: 4px;
    padding: 6px 12px;
    border-top: 1px solid var(--line);
    font-variant-numeric: tabular-nums;
  }
</style>
