<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, text, children }: { title: string; text: string; children?: Snippet } = $props();
</script>

<div class="card">
  <h2>{title}</h2>
  <p class="muted">{text}</p>
  {#if children}<div class="row">{@render children()}</div>{/if}
</div>

<style>
  .card {
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 6px;
    padding: 44px 24px;
    text-align: center;
  }
  p {
    max-width: 62ch;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
  .row {
    margin-top: 10px;
  }
</style>
