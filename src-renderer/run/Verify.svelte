<!-- A run's estimated error, and the button that finds it. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { RunDetail } from '../../src-main/api/records';
  import { NORM_NAMES, roughly } from '../../src-main/figures/plots/format';
  import { NORMS } from '../../src-solver/spectral/norms';
  import { attempt } from '../app/notices.svelte';
  import { api, subscribe } from '../app/service';

  let { run }: { run: RunDetail } = $props();

  /** By run, so that it stays right when another run is shown. */
  const fractions = $state<Record<string, number | null | undefined>>({});
  const fraction = $derived(fractions[run.id] ?? null);
  const { estimate } = $derived(run);
  const total = $derived(estimate && estimate.time[run.norm] + estimate.space[run.norm]);
  const numbers = $derived([
    ...Object.entries(estimate?.observables ?? {}),
    ...Object.entries({ 'final energy': estimate?.energy, 'stop time': estimate?.stop }).filter(([, error]) => error),
  ]);

  onMount(() => {
    void attempt(async () =>
      (await api.verifying()).forEach((id) => fractions[id] === undefined && (fractions[id] = 0)),
    );
    return subscribe((event) => event.type === 'verifying' && (fractions[event.runId] = event.fraction));
  });
</script>

<section class="card stack" aria-label="Estimated error">
  <div class="row">
    <h2>Estimated error</h2>
    <p class="grow" class:muted={!estimate} role="status">
      {#if fraction !== null}
        Repeating the run with finer steps and a finer grid…
      {:else if estimate}
        About {roughly(total)} in {NORM_NAMES[run.norm]} at the end. Results show only the digits that hold.
      {:else}
        Not known yet. Verifying repeats the run with finer steps and a finer grid.
      {/if}
    </p>
    {#if fraction !== null}
      <progress value={fraction} aria-label="Progress of the verification"></progress>
      <button onclick={() => attempt(() => api.cancelVerify(run.id))}>Cancel verifying</button>
    {:else}
      <button onclick={() => attempt(() => api.verify(run.id))}>Verify</button>
    {/if}
  </div>
  {#if estimate}
    <div class="parts">
      <table>
        <thead>
          <tr>
            <td></td>
            {#each NORMS as norm (norm)}<th scope="col">{NORM_NAMES[norm]}</th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each ['time', 'space'] as const as part (part)}
            <tr>
              <th scope="row">In {part}</th>
              {#each NORMS as norm (norm)}<td>{roughly(estimate[part][norm])}</td>{/each}
            </tr>
          {/each}
        </tbody>
      </table>
      <dl class="facts">
        {#each numbers as [name, error], index (index)}
          <dt>Of {name}</dt>
          <dd>{roughly(error) || 'unknown'}</dd>
        {/each}
      </dl>
    </div>
    {#each estimate.notes ?? [] as note, index (index)}<p class="muted small">{note}</p>{/each}
  {/if}
</section>

<style>
  h2 {
    white-space: nowrap;
  }
  progress {
    width: 120px;
  }
  .parts {
    display: flex;
    flex-wrap: wrap;
    gap: 10px 48px;
    align-items: start;
  }
  table {
    width: auto;
    font-variant-numeric: tabular-nums;
  }
</style>
