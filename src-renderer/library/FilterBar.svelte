<script lang="ts">
  import { RUN_STATUSES } from '../../src-main/api/records';
  import { unique } from '../../src-main/figures/plots/collections';
  import { METHODS } from '../../src-solver/methods/list';
  import Choice from '../ui/Choice.svelte';
  import { conditionIn, withCondition } from './filter';
  import FilterField from './FilterField.svelte';
  import { browsing } from './state.svelte';

  let { fault }: { fault: string | null } = $props();

  const lists = $derived([
    { label: 'Method', key: 'method', values: METHODS.map((method) => method.id) },
    { label: 'Status', key: 'status', values: [...RUN_STATUSES, ...(browsing.kind === 'Runs' ? [] : ['interrupted'])] },
  ]);
</script>

<FilterField label="Search and filter" {fault} bind:filter={browsing.filter}>
  {#each lists as { label, key, values } (key)}
    {@const value = conditionIn(browsing.filter, key)}
    <Choice
      {label}
      options={unique(['', ...values, value]).map((name) => [name, name || 'any'] as const)}
      bind:value={() => value, (next) => (browsing.filter = withCondition(browsing.filter, key, next))}
    />
  {/each}
</FilterField>
