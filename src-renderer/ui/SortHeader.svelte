<script lang="ts" generics="Key extends string">
  interface Props {
    label: string;
    key: Key;
    sorting: { sort: Key | null; descending: boolean };
    number?: boolean;
  }
  let { label, key, sorting = $bindable(), number = false }: Props = $props();

  const active = $derived(sorting.sort === key);
</script>

<th class:number aria-sort={active ? (sorting.descending ? 'descending' : 'ascending') : undefined}>
  <button onclick={() => (sorting = { sort: key, descending: active && !sorting.descending })}>
    {label}{#if active}<span aria-hidden="true">{sorting.descending ? '↓' : '↑'}</span>{/if}
  </button>
</th>

<style>
  button {
    gap: 3px;
    height: auto;
    padding: 0;
    border: 0;
    border-radius: 2px;
    background: none;
    color: inherit;
    font: inherit;
  }
  button:hover,
  [aria-sort] {
    color: var(--text);
  }
</style>
