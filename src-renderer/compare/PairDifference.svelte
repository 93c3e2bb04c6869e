<script lang="ts">
  import { NORM_NAMES, scientific, short } from '../../src-main/figures/plots/format';
  import { NORMS } from '../../src-solver/spectral/norms';
  import { Query } from '../app/query.svelte';
  import { api } from '../app/service';
  import DifferenceFigures from '../run/DifferenceFigures.svelte';
  import Choice from '../ui/Choice.svelte';
  import { type Entrant, letter, matchingFrames } from './items';

  let { entrants, time }: { entrants: Entrant[]; time: number } = $props();

  let first = $state(0);
  let second = $state(1);
  const options = $derived(entrants.map(({ index }, i) => [i, letter(index)] as const));

  const query = new Query(
    () => {
      const [a, b] = [entrants[first].run, entrants[second].run];
      return { a: a.id, b: b.id, frames: matchingFrames(a.frameTimes, b.frameTimes, time) };
    },
    ({ a, b, frames }) => api.difference(a, frames[0], b, frames[1]),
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
    <p class="muted small">
      At t = {short(difference.time, 6)}{short(difference.time, 6) === short(time, 6) || query.pending
        ? ''
        : ', the nearest time that both kept'}.
      {#if difference.interpolated}Grids differ, so one is spectrally interpolated.{/if}
    </p>
  {:else if difference}
    <p class="grow">{difference.reason}</p>
  {/if}
</section>
{#if difference?.comparable}<DifferenceFigures noun="Difference" picture={difference.picture} />{/if}

<style>
  .card {
    padding-block: 8px;
    row-gap: 4px;
  }
  .small {
    width: 100%;
  }
  dl {
    min-width: max-content;
  }
  dd {
    font-weight: 600;
  }
</style>
