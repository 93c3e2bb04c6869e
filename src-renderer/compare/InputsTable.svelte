<script lang="ts">
  import type { Comparison } from '../../src-main/api/records';
  import { valueText } from '../../src-main/figures/plots/format';
  import Letter from './Letter.svelte';

  let { comparison }: { comparison: Comparison } = $props();
</script>

{#if comparison.inputs.length === 0}
  <p class="card muted">Their inputs are the same.</p>
{:else}
  <div class="card flush">
    <table aria-label="Inputs that differ">
      <thead>
        <tr>
          <th><h2>Inputs that differ</h2></th>
          {#each comparison.items.keys() as index (index)}<th><Letter {index} /></th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each comparison.inputs as { path, values } (path)}
          <tr>
            <th scope="row" class="narrow muted">{path}</th>
            {#each values as value, index (index)}<td>{valueText(value)}</td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
{/if}

<style>
  h2 {
    padding-right: 16px;
    color: var(--text);
  }
  td {
    min-width: 84px;
    overflow-wrap: anywhere;
  }
</style>
