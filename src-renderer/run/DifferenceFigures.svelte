<script lang="ts">
  import type { Picture } from '../../src-main/api/records';
  import { quantitiesOf } from '../../src-solver/run/quantities';
  import FieldFigures from '../charts/FieldFigures.svelte';
  import Choice from '../ui/Choice.svelte';

  let { noun, picture, doubted }: { noun: string; picture: Picture; doubted?: boolean } = $props();

  const solid = $derived(picture.axes.length === 3);
  /** Each field is followed by its rate. Of a complex difference, the modulus is shown. */
  const all = $derived(quantitiesOf(picture).filter(({ kind }) => kind === 'real' || kind === 'abs'));
  const names = $derived(all.flatMap(({ of, isRate }, at) => (isRate ? [] : [[at, of] as const])));
  let first = $state(0);
  let positions = $state<(number | undefined)[]>([]);
</script>

{#if names.length > 1}<div class="row"><Choice label="{noun} in" bind:value={first} options={names} /></div>{/if}
<div class="columns" style:--least={solid ? '280px' : null} style:--columns={solid ? 3 : 2}>
  {#each all.slice(first, first + 2) as { key, of, kind } (key)}
    <FieldFigures
      title="{noun} in {of}"
      label={kind === 'abs' ? `|δ${of}|` : `δ${of}`}
      {picture}
      field={key}
      signed
      {doubted}
      bind:positions
    />
  {/each}
</div>
