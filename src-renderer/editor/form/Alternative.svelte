<!-- A value that the study gives under one of several keys, such as `steps` or `step`. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Choice from '../../ui/Choice.svelte';
  import { keysOf, type Path, withMoved, withReplaced } from './document';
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

  /** While the study gives none of the keys. */
  let chosen = $state<string>();
  const key = $derived(options.find(([name]) => form.keys(group).includes(name))?.[0] ?? chosen ?? options[0][0]);
  const pathOf = (name: string): string[] => [...keysOf(group), name];
  $effect(() => void (chosen = key));

  function choose(next: string): void {
    const [from, to] = [pathOf(key), pathOf(next)];
    const value = form.has(from) ? (convert(form.get(from), next) ?? '') : undefined;
    form.update((document) => withReplaced(withMoved(document, from, to), to, value));
    chosen = next;
  }
</script>

<Choice {label} {options} layout="above" bind:value={() => key, choose} />
{@render children(pathOf(key), key)}
