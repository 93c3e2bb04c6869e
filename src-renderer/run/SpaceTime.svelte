<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { RunDetail } from '../../src-main/api/records';
  import type { Extent } from '../../src-main/figures/plots/collections';
  import { mapCaption, scaleOf, spaceTimePlot } from '../../src-main/figures/plots/fields';
  import { isFormula } from '../../src-solver/run/quantities';
  import type { Tempo } from '../../src-solver/run/tempo';
  import { Query } from '../app/query.svelte';
  import Figure from '../charts/Figure.svelte';
  import Warnings from '../ui/Warnings.svelte';
  import { spaceTimeOf } from './frames';

  interface Props {
    run: RunDetail;
    /** The key of a quantity. */
    field: string;
    formula: string | null;
    range: Extent | null;
    time: number;
    tempo: Tempo | null;
    onpick: (time: number) => void;
    controls?: Snippet;
  }
  let { run, field, formula, range, time, tempo, onpick, controls }: Props = $props();

  const query = new Query(
    () => ({ id: run.id, formula }),
    ({ id, formula }) => spaceTimeOf(id, formula),
  );
  const picture = $derived(query.value && !isFormula(query.value, field) ? query.value : null);
  const plot = $derived(picture && spaceTimePlot(picture, field, scaleOf(picture, field, range)));
  const notes = $derived([
    picture && mapCaption(picture, tempo),
    run.status === 'diverged' && 'The blow-up is off the scale.',
  ]);
</script>

{#if plot}
  <Figure
    title="Space–time"
    plot={{
      ...plot,
      doubted: run.doubts.length > 0,
      caption: notes.filter(Boolean).join(' '),
      cursor: { axis: 'y', value: time },
    }}
    onpick={([, row]) => onpick(plot.heat?.ys[row] ?? time)}
    {controls}
  />
{:else if query.error}
  <Warnings warnings={[query.error]} />
{/if}
