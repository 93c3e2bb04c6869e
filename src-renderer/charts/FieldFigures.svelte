<!-- One quantity of a state: a curve in 1D, a heat map in 2D, and slices in 3D. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Picture } from '../../src-main/api/records';
  import { type Extent, extent, nearestIndex } from '../../src-main/figures/plots/collections';
  import { planePlot, profilePlot, scaleOf, sliceText } from '../../src-main/figures/plots/fields';
  import { short } from '../../src-main/figures/plots/format';
  import type { Plot } from '../../src-main/figures/plots/plot';
  import { quantityOf, valuesOf } from '../../src-solver/run/quantities';
  import { AXIS_NAMES } from '../../src-solver/spectral/grid';
  import Slider from '../ui/Slider.svelte';
  import Figure from './Figure.svelte';

  interface Props {
    title: string;
    picture: Picture;
    /** The key of a quantity. */
    field: string;
    label?: string;
    detail?: string;
    range?: Extent | null;
    /** Whether the colours are centred on zero whatever the values are. */
    signed?: boolean;
    doubted?: boolean;
    /** The estimated error of the values. */
    error?: number;
    /** A line across a 2D picture. */
    cursor?: Plot['cursor'];
    onpick?: (cell: [number, number]) => void;
    /** The axes that a 3D picture is cut across. */
    cuts?: number[];
    /** Where each axis is cut; the middle by default. */
    positions?: (number | undefined)[];
    height?: string;
    controls?: Snippet;
  }
  let {
    title,
    picture,
    field,
    label = quantityOf(picture, field).label,
    range,
    signed,
    doubted,
    error,
    cursor,
    cuts = [0, 1, 2],
    positions = $bindable([]),
    height,
    detail,
    ...shared
  }: Props = $props();

  const scale = $derived({ ...scaleOf(picture, field, range, signed), label, error });
  const plane = $derived(planePlot(picture, field, scale));

  const beyond = $derived.by(() => {
    const [least, greatest] = (range && extent(valuesOf(picture, field))) || scale.range;
    const peak = greatest > scale.range[1] ? greatest : least < scale.range[0] ? least : null;
    return [detail, peak !== null && `${short(peak, 3)} is off the scale`].filter(Boolean).join(', ');
  });

  function indexOn(axis: number): number {
    const position = positions[axis];
    return position === undefined ? picture.axes[axis].length >> 1 : nearestIndex(picture.axes[axis], position);
  }

  function cut(axis: number, index: number): void {
    positions = [0, 1, 2].map((other) => (other === axis ? picture.axes[axis][index] : positions[other]));
  }
</script>

{#if picture.axes.length === 1}
  {@const plot = profilePlot(picture, field, label, range)}
  <Figure {title} plot={{ ...plot, y: { ...plot.y, error }, doubted }} {height} {detail} {...shared} />
{:else if picture.axes.length === 2}
  <Figure
    {title}
    plot={{ ...plane, doubted, cursor }}
    height={height ?? 'clamp(280px, min(100vh - 340px, 34vw), 560px)'}
    detail={beyond}
    {...shared}
  />
{:else}
  {#each cuts as axis (axis)}
    {@const name = AXIS_NAMES[axis]}
    {@const slice = { axis, index: indexOn(axis) }}
    <Figure
      title="{title} across {name}"
      plot={{ ...planePlot(picture, field, scale, slice), doubted }}
      height={height ?? 'clamp(215px, 30vw - 100px, 380px)'}
      detail={beyond}
      {...shared}
    >
      <Slider
        label="Slice of {title} in {name}"
        bind:index={() => indexOn(axis), (index) => cut(axis, index)}
        length={picture.axes[axis].length}
        text={sliceText(picture, slice)}
      />
    </Figure>
  {/each}
{/if}
