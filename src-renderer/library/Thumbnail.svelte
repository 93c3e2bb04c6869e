<script lang="ts">
  import type { Thumbnail } from '../../src-main/api/library';
  import { extent } from '../../src-main/figures/plots/collections';
  import { colourAt, colourScale, fractionOf } from '../../src-main/figures/plots/colour-map';
  import { padded } from '../../src-main/figures/plots/ticks';
  import { thumbnailOf } from './thumbnails';

  let { id, stage }: { id: string; stage: string } = $props();

  let thumbnail = $state.raw<Thumbnail | null>(null);
  const asked = $derived(`${id} ${stage}`);

  function loadWhenSeen(box: HTMLElement): () => void {
    void asked;
    let wanted = true;
    const observer = new IntersectionObserver(async (entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      observer.disconnect();
      const found = await thumbnailOf(id, stage, () => wanted);
      if (wanted) thumbnail = found;
    });
    observer.observe(box);
    return () => {
      wanted = false;
      observer.disconnect();
    };
  }

  /** In the unit square. */
  function curveOf({ values }: Thumbnail): string {
    const [low, high] = padded(extent(values) ?? [0, 0], false, 0);
    const points = [...values].map((value, i) => [i / (values.length - 1), (high - value) / (high - low)]);
    return points.filter((point) => point.every(Number.isFinite)).join(' ');
  }

  function paint(canvas: HTMLCanvasElement, { values, width }: Thumbnail): void {
    const scale = colourScale('', extent(values));
    const pixels = Uint8ClampedArray.from([...values].flatMap((value) => colourAt(scale, fractionOf(scale, value))));
    Object.assign(canvas, { width, height: values.length / width });
    canvas.getContext('2d')?.putImageData(new ImageData(pixels, width), 0, 0);
  }
</script>

<div role={thumbnail && 'img'} aria-label={thumbnail?.label} title={thumbnail?.label} {@attach loadWhenSeen}>
  {#if thumbnail && thumbnail.width === thumbnail.values.length}
    <svg viewBox="-0.04 -0.12 1.08 1.24" preserveAspectRatio="none"><polyline points={curveOf(thumbnail)} /></svg>
  {:else if thumbnail}
    {@const picture = thumbnail}
    <canvas {@attach (canvas) => paint(canvas, picture)}></canvas>
  {/if}
</div>

<style>
  div {
    width: 52px;
    height: 36px;
    overflow: hidden;
    border-radius: 5px;
    background: var(--sunken);
  }
  svg,
  canvas {
    display: block;
    width: 100%;
    height: 100%;
  }
  polyline {
    fill: none;
    stroke: var(--accent);
    stroke-width: 1.2px;
    stroke-linejoin: round;
    vector-effect: non-scaling-stroke;
  }
</style>
