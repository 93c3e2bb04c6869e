<!-- One control for each swept path, which together pick a combination. -->
<script lang="ts">
  import type { StudyRecord } from '../../src-main/api/records';
  import { unique } from '../../src-main/figures/plots/collections';
  import { pathName, valueText } from '../../src-main/figures/plots/format';
  import Choice from '../ui/Choice.svelte';
  import Slider from '../ui/Slider.svelte';

  let { study, combination = $bindable() }: { study: StudyRecord; combination: number } = $props();

  const LONGEST_LIST = 60;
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
  {@const values = unique(texts.map((row) => row[axis]))}
  {@const value = texts[combination][axis]}
  {#if values.length > LONGEST_LIST}
    <Slider
      label={pathName(path)}
      length={values.length}
      text="{pathName(path)} = {value}"
      bind:index={() => values.indexOf(value), (index) => choose(axis, values[index])}
    />
  {:else}
    <Choice
      label={pathName(path)}
      options={values.map((text) => [text, text] as const)}
      bind:value={() => value, (text) => choose(axis, text)}
    />
  {/if}
{/each}
