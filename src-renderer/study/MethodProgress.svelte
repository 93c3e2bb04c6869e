<script lang="ts">
  import type { Progress } from '../../src-main/api/api';
  import MethodName from '../charts/MethodName.svelte';
  import { timeLeft } from '../../src-main/api/plots/format';

  let { progress }: { progress: Progress } = $props();
</script>

<section class="card" aria-label="Progress">
  {#if progress.waiting}
    <p class="muted">Waiting for the studies ahead of it in the queue.</p>
  {:else}
    <ul>
      {#each progress.methods as { method, finished, total, fraction, secondsLeft }, index (index)}
        <li class="small">
          <div>
            <span class="clip">
              {#if method === 'reference'}reference{:else}<MethodName {method} />{/if}
            </span>
            <span class="muted">{finished}/{total}</span>
            <span class="muted grow left">{finished < total ? timeLeft(secondsLeft) : ''}</span>
          </div>
          <progress value={fraction} aria-label="Progress of {method}"></progress>
        </li>
      {/each}
    </ul>
  {/if}
</section>

<style>
  .card {
    padding-block: 10px 12px;
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(190px, 1fr));
    gap: 8px 22px;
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
