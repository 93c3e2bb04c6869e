<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';

  let { warnings }: { warnings: string[] } = $props();

  const SHOWN = 3;
  let all = $state(false);
</script>

{#if warnings.length > 0}
  <ul aria-label="Warnings">
    {#each all ? warnings : warnings.slice(0, SHOWN) as warning, index (index)}
      <li><TriangleAlert /><span class="grow">{warning}</span></li>
    {/each}
    {#if warnings.length > SHOWN}
      <li><button onclick={() => (all = !all)}>{all ? 'Show fewer' : `Show all ${warnings.length}`}</button></li>
    {/if}
  </ul>
{/if}

<style>
  ul {
    display: grid;
    gap: 6px;
    padding: 9px 14px;
    border-radius: 10px;
    background: var(--warn-soft);
  }
  li {
    display: flex;
    gap: 9px;
    overflow-wrap: anywhere;
  }
  li > :global(svg) {
    margin-top: 2px;
    color: var(--warn);
  }
</style>
