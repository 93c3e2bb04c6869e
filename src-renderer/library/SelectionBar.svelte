<script lang="ts">
  import { exportAs } from '../app/files';
  import { go } from '../app/route.svelte';
  import { MOST_COMPARED, selection } from '../app/selection.svelte';

  const size = $derived(selection.ids.length);
  const advice = $derived(
    size < 2 ? 'Pick at least one more to compare.' : size > MOST_COMPARED ? 'At most eight can be compared.' : '',
  );
</script>

{#if size > 0}
  <section class="card row" aria-label="Selection">
    <strong>{size} selected</strong>
    <span class="grow muted">{advice}</span>
    <button onclick={() => (selection.items = [])}>Clear</button>
    <button title="A bundle holds whole studies" onclick={() => exportAs(selection.studyIds, 'bundle')}>
      Export as a bundle
    </button>
    <button class="primary" disabled={advice !== ''} onclick={() => go('compare')}>Compare selected</button>
  </section>
{/if}

<style>
  .card {
    position: sticky;
    bottom: 12px;
    padding: 8px 10px 8px 16px;
    box-shadow: var(--shadow);
  }
  strong {
    font-weight: 600;
  }
</style>
