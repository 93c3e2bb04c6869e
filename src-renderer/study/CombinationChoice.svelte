<!-- One list for each swept path, which together pick a combination. -->
<script lang="ts">
  import type { StudyRecord } from '../../src-main/api/records';
  import { unique } from '../../src-main/api/plots/collections';
  import { pathName, valueText } from '../../src-main/api/plots/format';
  import Choice from '../ui/Choice.svelte';

  let { study, combination = $bindable() }: { study: StudyRecord; combination: number } = $props();

  const texts = $derived(study.combinations.map(({ sweep }) => study.sweepPaths.map((path) => valueText(sweep[path]))));

  function choose(axis: number, text: string): void {
    const wanted = texts[combination].with(axis, text);
    combination = Math.max(
      0,
      texts.findIndex((values) => values.every((value, index) => value === wanted[index])),
    );
  }
</script>

{#each study.sweepPaths as path, axis (path)}
  <Choice
    label={pathName(path)}
    options={unique(texts.map((values) => values[axis])).map((text) => [text, text] as const)}
    bind:value={() => texts[combination][axis], (text) => choose(axis, text)}
  />
{/each}
