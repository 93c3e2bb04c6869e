<script lang="ts">
  import { RUN_STATUSES } from '../../src-main/api/records';
  import { unique } from '../../src-main/figures/plots/collections';
  import { METHODS } from '../../src-solver/methods/list';
  import Choice from '../ui/Choice.svelte';
  import { conditionIn, withCondition } from './filter';
  import { browsing } from './state.svelte';

  let { fault }: { fault: string | null } = $props();
  const id = $props.id();

  const lists = $derived([
    { label: 'Method', key: 'method', values: METHODS.map((method) => method.id) },
    { label: 'Status', key: 'status', values: [...RUN_STATUSES, ...(browsing.kind === 'Runs' ? [] : ['interrupted'])] },
  ]);
</script>

<div class="row loose">
  <input
    class="grow"
    type="search"
    aria-label="Search and filter"
    aria-invalid={fault !== null}
    aria-describedby={fault && id}
    placeholder="Search, or filter:  error < 1e-4   steps >= 100   a = 64   tag:draft"
    maxlength="1000"
    spellcheck="false"
    bind:value={browsing.filter}
  />
  {#each lists as { label, key, values } (key)}
    {@const value = conditionIn(browsing.filter, key)}
    <Choice
      {label}
      options={unique(['', ...values, value]).map((name) => [name, name || 'any'] as const)}
      bind:value={() => value, (next) => (browsing.filter = withCondition(browsing.filter, key, next))}
    />
  {/each}
</div>
{#if fault}<p {id} role="alert">{fault}</p>{/if}

<style>
  p {
    color: var(--bad);
  }
</style>
