<!-- The draft, computed again at every change and never saved. -->
<script lang="ts">
  import { methodStyle } from '../../src-main/figures/method-style';
  import { scaleOf, spaceTimePlot } from '../../src-main/figures/plots/fields';
  import { count } from '../../src-main/figures/plots/format';
  import { observablePlot } from '../../src-main/figures/plots/series';
  import { quantitiesOf } from '../../src-solver/run/quantities';
  import { Query } from '../app/query.svelte';
  import { api } from '../app/service';
  import FieldFigures from '../charts/FieldFigures.svelte';
  import Figure from '../charts/Figure.svelte';
  import QuantityChoice from '../charts/QuantityChoice.svelte';
  import Doubts from '../ui/Doubts.svelte';
  import Warnings from '../ui/Warnings.svelte';
  import { chartHeight } from './chart-height';
  import { draft } from './draft.svelte';
  import { form } from './form/form.svelte';

  let { valid }: { valid: boolean } = $props();

  const query = new Query(
    () => [draft.current.text, draft.filesVersion],
    () => api.quickRun(draft.current),
  );
  let chosen = $state('');
</script>

{#if query.error}
  <p class="card muted">{valid ? query.error : 'It runs again once the problems are fixed.'}</p>
{:else if query.value}
  {@const { method, steps, n, status, message, doubts, series, last, spaceTime, skips } = query.value}
  {@const keys = quantitiesOf(last).map(({ key }) => key)}
  {@const field = keys.includes(chosen) ? chosen : keys[0]}
  {@const doubted = doubts.length > 0 || status === 'diverged'}
  {#snippet controls()}
    <QuantityChoice
      label="Field to show"
      layout="unseen"
      fields={last.fields}
      formulas={false}
      bind:value={() => field, (key) => (chosen = key)}
    />
  {/snippet}
  <div class="stack" aria-busy={query.pending} data-testid="quick-run">
    <p class="muted small">
      {method}, {count(steps, 'step')}, n = {n.join(' × ')}{form.has('sweep') ? ', first run of the sweep' : ''}. Not
      saved.
    </p>
    {#if spaceTime}
      {@const plot = spaceTimePlot(spaceTime, field, scaleOf(spaceTime, field))}
      <Figure
        title="Space–time"
        plot={{ ...plot, doubted, caption: skips ? 'This map skips oscillations.' : '' }}
        height={chartHeight(2)}
        {controls}
      />
    {:else}
      <FieldFigures title="At the end" picture={last} {field} {doubted} height={chartHeight(2)} {controls} />
    {/if}
    <Warnings warnings={message ? [message] : []} />
    <Doubts {doubts} />
    {#each Object.keys(series.observables) as name (name)}
      {@const recording = {
        series,
        label: method,
        colour: methodStyle(method).colour,
        diverged: status === 'diverged',
      }}
      <Figure title={name} plot={observablePlot([{ ...recording, doubted }], name)} height={chartHeight(1)} />
    {/each}
    {#if spaceTime}<FieldFigures title="At the end" picture={last} {field} {doubted} height={chartHeight(1)} />{/if}
  </div>
{:else}
  <p class="muted small">Running…</p>
{/if}

<style>
  /* Only a slow answer dims the old one. */
  [aria-busy='true'] {
    opacity: 0.5;
    transition: opacity 0s 0.6s;
  }
</style>
