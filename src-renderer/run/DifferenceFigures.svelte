<script lang="ts">
  import type { Picture } from '../../src-main/api/records';
  import { FIELDS } from '../../src-main/figures/plots/fields';
  import { short } from '../../src-main/figures/plots/format';
  import FieldFigures from '../charts/FieldFigures.svelte';

  let { noun, picture }: { noun: string; picture: Picture } = $props();

  const solid = $derived(picture.axes.length === 3);
  let positions = $state<(number | undefined)[]>([]);
</script>

<div class="columns" style:--least={solid ? '280px' : null} style:--columns={solid ? 3 : 2}>
  {#each FIELDS as field (field)}
    <FieldFigures
      title="{noun} in {field}"
      label="δ{field}"
      detail={solid ? '' : `at t = ${short(picture.time, 6)}`}
      {picture}
      {field}
      signed
      bind:positions
    />
  {/each}
</div>
