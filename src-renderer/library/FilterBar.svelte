<script lang="ts">
  import { RUN_STATUSES } from '../../src-main/api/records';
  import { METHODS } from '../../src-solver/methods/list';
  import { DOUBT_KINDS } from '../../src-solver/run/findings';
  import Choice from '../ui/Choice.svelte';
  import { conditionIn, withCondition } from './filter';
  import FilterField from './FilterField.svelte';
  import { browsing } from './state.svelte';

  let { fault }: { fault: string | null } = $props();

  const plain = (values: readonly string[]): [string, string][] => [
    ['', 'any'],
    ...values.map((value): [string, string] => [value, value]),
  ];
  const lists = $derived([
    { label: 'Method', key: 'method', options: plain(METHODS.map(({ id }) => id)) },
    {
      label: 'Status',
      key: 'status',
      options: plain([...RUN_STATUSES, ...(browsing.kind === 'Runs' ? [] : ['interrupted'])]),
    },
    {
      label: 'Doubts',
      key: 'doubt',
      options: [['', 'ignore'], ['any', 'of any kind'], ...plain(DOUBT_KINDS).slice(1)] as [string, string][],
    },
  ]);
</script>

<FilterField label="Search and filter" {fault} bind:filter={browsing.filter}>
  {#each lists as { label, key, options } (key)}
    {@const value = conditionIn(browsing.filter, key)}
    <Choice
      {label}
      options={options.some(([name]) => name === value) ? options : [...options, [value, value]]}
      bind:value={() => value, (next) => (browsing.filter = withCondition(browsing.filter, key, next))}
    />
  {/each}
</FilterField>
