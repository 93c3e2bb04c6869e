<!-- A value that the study gives under one of several keys, such as `steps` or `step`. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Choice from '../../ui/Choice.svelte';
  import { keysOf, type Path } from './document';
  import { form } from './form.svelte';

  interface Props {
    label: string;
    group: Path;
    options: [key: string, text: string][];
    /** What the value becomes under another key. */
    convert?: (value: unknown, key: string) => unknown;
    children: Snippet<[path: string[], key: string]>;
  }
  let { label, group, options, convert = (value) => value, children }: Props = $props();

  const key = $derived(options.find(([name]) => form.keys(group).includes(name))?.[0] ?? options[0][0]);
  const pathOf = (name: string): string[] => [...keysOf(group), name];

  function choose(next: string): void {
    const value = convert(form.get(pathOf(key)), next) ?? '';
    form.rename(group, key, next);
    form.replace(pathOf(next), value);
  }
</script>

<Choice {label} {options} layout="above" bind:value={() => key, choose} />
{@render children(pathOf(key), key)}
