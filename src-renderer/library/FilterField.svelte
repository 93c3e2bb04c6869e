<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    filter: string;
    fault: string | null;
    /** Controls beside the field. */
    children: Snippet;
  }
  let { label, filter = $bindable(), fault, children }: Props = $props();
  const id = $props.id();
</script>

<div class="row loose">
  <input
    class="grow"
    type="search"
    aria-label={label}
    aria-invalid={fault !== null}
    aria-describedby={fault && id}
    placeholder="Search, or filter:  error < 1e-4   end > 100   tag:draft"
    maxlength="950"
    spellcheck="false"
    bind:value={filter}
  />
  {@render children()}
</div>
{#if fault}<p {id} role="alert">{fault}</p>{/if}

<style>
  p {
    color: var(--bad);
  }
</style>
