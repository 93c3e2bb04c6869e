<!-- Each run's doubts, and whether its frames follow its motion. -->
<script lang="ts">
  import type { Entrant } from '../../src-main/figures/compare/items';
  import type { Tempo } from '../../src-solver/run/tempo';
  import { hasResult } from '../../src-main/figures/plots/runs';
  import MoreFrames from '../run/MoreFrames.svelte';
  import Doubts from '../ui/Doubts.svelte';
  import Letter from './Letter.svelte';

  /** The tempos are by the run's id. */
  let { entrants, tempos }: { entrants: Entrant[]; tempos?: Map<string, Tempo> | null } = $props();
</script>

{#each entrants as { index, run } (index)}
  {@const tempo = tempos?.get(run.id)}
  {#if run.doubts.length > 0}
    <div>
      <Letter {index} />
      <Doubts doubts={run.doubts.map((doubt) => ({ ...doubt, runs: 1, runId: run.id }))} />
    </div>
  {/if}
  {#if tempo?.skips || (hasResult(run) && run.frameTimes.length <= 2)}
    <div><Letter {index} /><MoreFrames {run} {tempo} /></div>
  {/if}
{/each}

<style>
  div {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    gap: 8px;
  }
  div:not(:has(> :global(:nth-child(2)))) {
    display: none;
  }
</style>
