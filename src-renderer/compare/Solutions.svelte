<script lang="ts">
  import { untrack } from 'svelte';
  import { extent, nearestIndex } from '../../src-main/figures/plots/collections';
  import { FIELD_OPTIONS, type FieldName, pairs } from '../../src-main/figures/plots/fields';
  import { short } from '../../src-main/figures/plots/format';
  import { AXIS_NAMES } from '../../src-solver/spectral/grid';
  import { Query } from '../app/query.svelte';
  import { api } from '../app/service';
  import FieldFigures from '../charts/FieldFigures.svelte';
  import Figure from '../charts/Figure.svelte';
  import { growingRange } from '../charts/growing-range';
  import SeriesFigures from '../charts/SeriesFigures.svelte';
  import { recordingOf } from '../run/recording';
  import Choice from '../ui/Choice.svelte';
  import TimeSlider from '../ui/TimeSlider.svelte';
  import Warnings from '../ui/Warnings.svelte';
  import { type Entrant, letter, sharedTimes, styleOf } from './items';
  import PairDifference from './PairDifference.svelte';

  let { entrants }: { entrants: Entrant[] } = $props();

  const shown = $derived(entrants.filter(({ run }) => run.frameTimes.length > 0));
  const inPairs = $derived([1, 2, 4].includes(shown.length));
  const times = $derived(sharedTimes(shown));
  let index = $state(untrack(() => times.length - 1));
  let field = $state<FieldName>('u');
  let cut = $state(2);
  let positions = $state<(number | undefined)[]>([]);
  let steady = $state(untrack(() => entrants.every(({ run }) => run.status !== 'diverged')));

  const frames = new Query(
    () => shown.map(({ run }) => ({ id: run.id, frame: nearestIndex(run.frameTimes, times[index]) })),
    (wanted) => Promise.all(wanted.map(({ id, frame }) => api.frame(id, frame))),
  );
  const pictures = $derived(frames.value ?? []);
  const rangeOf = growingRange();
  const range = $derived.by(() => {
    const values = pictures.map((picture) => picture[field]);
    return steady ? rangeOf(field, ...values) : extent(...values);
  });
  const profiles = $derived(
    pictures.flatMap((picture, i) =>
      picture.axes.length === 1
        ? [{ ...styleOf(shown[i], entrants), points: pairs(picture.axes[0], picture[field]) }]
        : [],
    ),
  );
  const recordings = $derived(
    entrants.flatMap((entrant) =>
      recordingOf(entrant.run).map((recording) => ({ ...recording, ...styleOf(entrant, entrants) })),
    ),
  );
</script>

<div class="stack">
  {#if shown.length > 0}
    <TimeSlider {times} bind:index loading={frames.pending}>
      <Choice label="Field" bind:value={field} options={FIELD_OPTIONS} />
      {#if shown.some(({ run }) => run.n.length === 3)}
        <Choice label="Slice across" bind:value={cut} options={AXIS_NAMES.map((name, axis) => [axis, name] as const)} />
      {/if}
      <label class="inline"><input type="checkbox" bind:checked={steady} />Steady scale</label>
    </TimeSlider>
    <Warnings warnings={frames.error ? [frames.error] : []} />
    <div class="columns" style:--least="280px" style:--columns={inPairs ? 2 : 3}>
      {#each pictures as picture, i (i)}
        {@const elsewhen = short(picture.time, 6) !== short(times[index], 6) && !frames.pending}
        <FieldFigures
          title="Solution {letter(shown[i].index)}"
          detail="{elsewhen ? 'nearest frame, ' : ''}t = {short(picture.time, 6)}"
          height={picture.axes.length === 1 ? '200px' : inPairs ? undefined : '280px'}
          {picture}
          {field}
          {range}
          cuts={[cut]}
          bind:positions
        />
      {/each}
    </div>
  {/if}
  {#if shown.length > 1}<PairDifference entrants={shown} time={times[index]} />{/if}
  <div class="columns">
    {#if profiles.length > 1}
      <Figure
        title="Solutions overlaid"
        plot={{ x: { label: 'x', flush: true }, y: { label: field, range }, lines: profiles }}
      />
    {/if}
    <SeriesFigures {recordings} time={times[index]} />
  </div>
</div>
