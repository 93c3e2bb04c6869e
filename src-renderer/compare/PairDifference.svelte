<script lang="ts">
  import { NORMS } from '../../src-solver/spectral/norms';
  import { Query } from '../app/query.svelte';
  import { api } from '../app/service';
  import { nearestIndex } from '../../src-main/api/plots/collections';
  import { NORM_NAMES, scientific } from '../../src-main/api/plots/format';
  import DifferenceFigures from '../run/DifferenceFigures.svelte';
  import Choice from '../ui/Choice.svelte';
  import { type Entrant, letter } from './items';

  let { entrants, time }: { entrants: Entrant[]; time: number } = $props();

  let first = $state(0);
  let second = $state(1);
  const options = $derived(entrants.map(({ index }, i) => [i, letter(index)] as const));

  const query = new Query(
    () =>
      [first, second].map((i) => ({ id: entrants[i].run.id, frame: nearestIndex(entrants[i].run.frameTimes, time) })),
    ([a, b]) => api.difference(a.id, a.frame, b.id, b.frame),
  );
  const difference = $derived(query.error ? { comparable: false as const, reason: query.error } : query.value);
</script>

<section class="card row loose" aria-label="Difference">
  <div class="row">
    <h2>Difference</h2>
    <Choice label="This solution" layout="unseen" bind:value={second} {options} />
    −
    <Choice label="Less this solution" layout="unseen" bind:value={first} {options} />
  </div>
  {#if difference?.comparable}
    <dl class="row loose grow">
      {#each NORMS as norm (norm)}
        <div class="row">
          <dt class="muted">{NORM_NAMES[norm]}</dt>
          <dd>{scientific(difference.norms[norm])}</dd>
        </div>
      {/each}
    </dl>
    {#if difference.interpolated}<p class="muted small">Grids differ: spectrally interpolated</p>{/if}
  {:else if difference}
    <p class="grow">{difference.reason}</p>
  {/if}
</section>
{#if difference?.comparable}<DifferenceFigures noun="Difference" picture={difference.picture} />{/if}

<style>
  .card {
    padding-block: 8px;
    font-variant-numeric: tabular-nums;
  }
  dl {
    min-width: max-content;
  }
  dd {
    font-weight: 600;
  }
</style>
