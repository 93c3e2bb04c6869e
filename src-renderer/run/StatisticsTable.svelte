<script lang="ts">
  import type { RunDetail } from '../../src-main/api/records';
  import { STATISTIC_NAMES, statisticOf, statisticText } from '../../src-main/figures/plots/statistics';

  let { run }: { run: RunDetail } = $props();

  const names = $derived(Object.keys(run.observables));
</script>

{#if names.length > 0}
  <div class="card flush">
    <h2>Statistics</h2>
    <table aria-label="Statistics">
      <thead>
        <tr>
          <th>Observable</th>
          {#each STATISTIC_NAMES as [key, label] (key)}<th class="number">{label}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each names as name (name)}
          <tr>
            <th scope="row">{name}</th>
            {#each STATISTIC_NAMES as [key] (key)}
              <td class="number" class:muted={statisticOf(run, name, key) === null}>{statisticText(run, name, key)}</td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
{/if}

<style>
  thead th::first-letter {
    text-transform: uppercase;
  }
</style>
