<script lang="ts">
  import type { Progress } from '../../src-main/api/api';
  import { timeLeft } from '../../src-main/figures/plots/format';
  import { grouped } from '../../src-solver/limits';
  import MethodName from '../charts/MethodName.svelte';

  let { progress }: { progress: Progress } = $props();
</script>

<section aria-label="Progress">
  <ul>
    {#each progress.methods as { method, finished, total, fraction, secondsLeft }, index (index)}
      <li class="small">
        <div>
          <span class="clip">
            {#if method === 'reference'}reference{:else}<MethodName {method} />{/if}
          </span>
          <span class="muted">{grouped(finished)}/{grouped(total)}</span>
          <span class="muted grow left">{finished < total ? timeLeft(secondsLeft) : ''}</span>
        </div>
        <progress value={fraction} aria-label="Progress of {method}"></progress>
      </li>
    {/each}
  </ul>
</section>

<style>
  section {
    padding-block: 8px 6px;
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(185px, 1fr));
    gap: 6px 22px;
    font-variant-numeric: tabular-nums;
  }
  div {
    display: flex;
    gap: 8px;
    margin-bottom: 3px;
    white-space: nowrap;
  }
  .left {
    min-width: max-content;
    text-align: right;
  }
</style>
