<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, children, actions }: { title: string; children?: Snippet; actions?: Snippet } = $props();
</script>

<svelte:head><title>{title} · KG Lab</title></svelte:head>

<div class="header">
  <h1>{title}</h1>
  <div class="row">{@render actions?.()}</div>
  {#if children}<div class="row muted about">{@render children()}</div>{/if}
</div>

<style>
  .header {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    gap: 4px 16px;
  }
  .about {
    grid-column: 1 / -1;
    gap: 4px 14px;
    overflow-wrap: anywhere;
  }
</style>
