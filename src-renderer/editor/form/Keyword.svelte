<script lang="ts">
  import Choice from '../../ui/Choice.svelte';
  import { form } from './form.svelte';

  /** The first option is what holds if the study does not say; '' leaves the key out. */
  let { label, path, options }: { label: string; path: string; options: [string, string][] } = $props();
</script>

<div data-path={path}>
  <Choice
    {label}
    {options}
    layout="above"
    bind:value={() => form.word(path, options[0][0]), (word) => form.set(path, word || undefined)}
  />
  {#each form.problemsIn(path) as { message }, index (index)}<p class="small">{message}</p>{/each}
</div>

<style>
  p {
    color: var(--bad);
  }
</style>
