<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, actions, children }: { title: string; actions?: Snippet; children: Snippet } = $props();
</script>

<section class="card stack" aria-label={title}>
  <div class="row">
    <h2 class="grow">{title}</h2>
    {@render actions?.()}
  </div>
  {@render children()}
</section>

<style>
  section {
    gap: 10px;
    padding-top: 10px;
  }
  .row {
    min-height: 26px;
  }
  section :global(.fields) {
    display: flex;
    flex-wrap: wrap;
    align-items: flex-start;
    gap: 10px;
  }
  /* Level with the boxes beside it, under their labels. */
  section :global(.fields > :is(button, label.inline)) {
    margin-top: 23px;
  }
  section :global(.fields > label.inline) {
    height: 26px;
  }
</style>
