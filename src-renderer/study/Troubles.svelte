<!-- How many of a study's runs went wrong. Each count lists those runs. -->
<script lang="ts">
  import type { StudyView } from '../../src-main/api/library';
  import { grouped } from '../../src-solver/limits';
  import { memoryOf } from './memory.svelte';

  let { study }: { study: StudyView } = $props();

  const troubles = $derived([
    { runs: study.divergedCount, words: 'diverged', filter: 'status:diverged' },
    { runs: study.failedCount, words: 'failed', filter: 'status:failed' },
    { runs: study.doubtedCount, words: 'in doubt', filter: 'doubt:any' },
  ]);

  function list(filter: string): void {
    const memory = memoryOf(study.id);
    memory.table.filter = filter;
    memory.tab = 'Runs';
  }
</script>

{#each troubles as { runs, words, filter } (filter)}
  {#if runs > 0}<button onclick={() => list(filter)}>List {grouped(runs)} {words}</button>{/if}
{/each}

<style>
  button {
    height: auto;
    padding: 0;
    border: 0;
    background: none;
    color: var(--warn);
    font-weight: 400;
  }
  button:hover {
    text-decoration: underline;
  }
</style>
