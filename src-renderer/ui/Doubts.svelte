<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Doubt, MergedDoubt } from '../../src-main/api/records';
  import { DOUBT_NAMES } from '../../src-main/figures/plots/doubts';
  import { link } from '../app/route.svelte';

  let { doubts }: { doubts: (Doubt | MergedDoubt)[] } = $props();
</script>

{#if doubts.length > 0}
  <ul aria-label="Doubts">
    {#each doubts as doubt, index (index)}
      <li>
        <TriangleAlert />
        <p class="grow">
          <strong>{DOUBT_NAMES[doubt.kind]}.</strong>
          {doubt.message}
          {#if 'runId' in doubt}<a href={link('run', doubt.runId)}>Open the run</a>{/if}
        </p>
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    display: grid;
    gap: 6px;
    padding: 9px 14px;
    border: 1px solid var(--warn);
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
  strong {
    font-weight: 600;
  }
</style>
