<script lang="ts">
  import type { Colour, Marker } from '../../src-main/figures/method-style';
  import { theme } from '../app/theme.svelte';

  interface Props {
    colour: Colour;
    marker?: Marker;
    dash?: number[];
    ring?: boolean;
    hollow?: boolean;
  }
  let { colour, marker, dash = [], ring = false, hollow = false }: Props = $props();

  const SHAPES: Record<Marker, string> = {
    circle: 'M-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0',
    rect: 'M-2.8-2.8h5.6v5.6h-5.6z',
    triangle: 'M0-4L3.6 2.4h-7.2z',
    rectRot: 'M0-4L4 0L0 4L-4 0z',
    cross: 'M0-4.5v9M-4.5 0h9',
    crossRot: 'M-3.4-3.4L3.4 3.4M-3.4 3.4L3.4-3.4',
    star: 'M0-4.5v9M-4.5 0h9M-3.2-3.2L3.2 3.2M-3.2 3.2L3.2-3.2',
  };
</script>

<svg width="28" height="12" viewBox="-14 -6 28 12" aria-hidden="true" style:color={colour[theme.name]}>
  {#if ring}
    <circle r="5" fill="none" stroke="var(--muted)" />
  {:else}
    <path
      d="M-14 0h28"
      stroke="currentColor"
      stroke-width="1.6"
      stroke-dasharray={dash.map((length) => 0.6 * length).join(' ')}
    />
    {#if marker}<path
        d={SHAPES[marker]}
        transform={hollow ? 'scale(1.25)' : null}
        fill={hollow ? 'var(--surface)' : 'currentColor'}
        stroke="currentColor"
        stroke-width="1.2"
      />{/if}
  {/if}
</svg>
