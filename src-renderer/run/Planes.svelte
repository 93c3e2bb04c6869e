<!-- The heat maps of a 2D frame, and a line cut through them. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Picture } from '../../src-main/api/records';
  import type { Extent } from '../../src-main/figures/plots/collections';
  import { cutPlot, sliceText } from '../../src-main/figures/plots/fields';
  import type { Quantity } from '../../src-solver/run/quantities';
  import FieldFigures from '../charts/FieldFigures.svelte';
  import Figure from '../charts/Figure.svelte';
  import Choice from '../ui/Choice.svelte';
  import Slider from '../ui/Slider.svelte';

  interface Props {
    picture: Picture;
    shown: Quantity[];
    /** The one that is cut. */
    focus: Quantity;
    rangeOf: (key: string) => Extent | null;
    errorOf: (quantity: Quantity) => number | undefined;
    doubted: boolean;
    focusChoice: Snippet;
  }
  let { picture, shown, focus, rangeOf, errorOf, doubted, focusChoice }: Props = $props();

  const DIRECTIONS: [heldAxis: number, string][] = [
    [1, 'along x'],
    [0, 'along y'],
  ];
  let axis = $state(1);
  let picked = $state<number[] | null>(null);
  const cell = $derived(picked ?? picture.axes.map(({ length }) => length >> 1));
  const slice = $derived({ axis, index: cell[axis] });
  const cursor = $derived({
    axis: axis === 0 ? ('x' as const) : ('y' as const),
    value: picture.axes[axis][cell[axis]],
  });
</script>

{#each shown as quantity (quantity.key)}
  <FieldFigures
    title={quantity.label}
    {picture}
    field={quantity.key}
    range={rangeOf(quantity.key)}
    error={errorOf(quantity)}
    {doubted}
    {cursor}
    onpick={(next) => (picked = next)}
  />
{/each}
<Figure title="Line cut" plot={{ ...cutPlot(picture, focus.key, slice, rangeOf(focus.key)), doubted }}>
  {#snippet controls()}{@render focusChoice()}{/snippet}
  <div class="row">
    <Choice label="Direction of the cut" layout="unseen" bind:value={axis} options={DIRECTIONS} />
    <Slider
      label="Position of the cut"
      bind:index={() => slice.index, (index) => (picked = cell.with(axis, index))}
      length={picture.axes[axis].length}
      text={sliceText(picture, slice)}
    />
  </div>
</Figure>
