<!-- A list of values to choose from, or a slider along them if they are too many for a list. -->
<script lang="ts">
  import Choice from './Choice.svelte';
  import Slider from './Slider.svelte';

  interface Props {
    label: string;
    index: number;
    length: number;
    textAt: (index: number) => string;
  }
  let { label, index = $bindable(), length, textAt }: Props = $props();

  const LONGEST_LIST = 60;
</script>

{#if length > LONGEST_LIST}
  <Slider {label} {length} text="{label} = {textAt(index)}" bind:index />
{:else}
  <Choice {label} options={Array.from({ length }, (_, at) => [at, textAt(at)] as const)} bind:value={index} />
{/if}
