<!-- Everything about a run that moves with the time slider. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { RunDetail } from '../../src-main/api/records';
  import { MAIN, quantitiesChosen } from '../../src-main/figures/plots/choices';
  import { type Extent, nearestIndex } from '../../src-main/figures/plots/collections';
  import { short } from '../../src-main/figures/plots/format';
  import { FLAT_SPECTRUM, spectrumCaption, spectrumPlot } from '../../src-main/figures/plots/spectrum';
  import { namedFields } from '../../src-solver/run/input';
  import type { Quantity } from '../../src-solver/run/quantities';
  import { Query } from '../app/query.svelte';
  import { api } from '../app/service';
  import FieldFigures from '../charts/FieldFigures.svelte';
  import Figure from '../charts/Figure.svelte';
  import QuantityChoice from '../charts/QuantityChoice.svelte';
  import SeriesFigures from '../charts/SeriesFigures.svelte';
  import Choice from '../ui/Choice.svelte';
  import TimeSlider from '../ui/TimeSlider.svelte';
  import Warnings from '../ui/Warnings.svelte';
  import { formulaIn, frameOf } from './frames';
  import MoreFrames from './MoreFrames.svelte';
  import Planes from './Planes.svelte';
  import { ownRecording } from './recording';
  import SpaceTime from './SpaceTime.svelte';

  let { run }: { run: RunDetail } = $props();

  const id = $derived(run.id);
  const dimension = $derived(run.n.length);
  const { fields } = $derived(namedFields(run.input));
  const recordings = $derived(ownRecording(run));
  const caption = $derived(spectrumCaption(run.input));
  const film = $derived(run.frameTimes.length > 2);
  const doubted = $derived(run.doubts.length > 0);
  let index = $state(untrack(() => run.frameTimes.length - 1));
  // The last frames of a blow-up would be off the scale of the others.
  let steady = $state(untrack(() => run.status !== 'diverged'));
  let choice = $state(untrack(() => (dimension < 3 ? MAIN : quantitiesChosen({ fields }, MAIN)[0].key)));
  let focused = $state('');
  let positions = $state<(number | undefined)[]>([]);

  const frame = new Query(
    () => ({ index, shown: quantitiesChosen({ fields }, choice) }),
    async ({ index, shown }) => {
      const [picture, spectrum] = await Promise.all([
        frameOf(id, index, shown[0].key, fields),
        api.spectrum(id, index),
      ]);
      return { picture, spectrum, shown };
    },
  );
  const shown = $derived(frame.value?.shown ?? []);
  const focus = $derived(shown.find(({ key }) => key === focused) ?? shown[0]);
  const field = $derived(focus?.key);
  const formula = $derived(field ? formulaIn(field, fields) : null);

  const ranges = new Query(
    () => ({ formula }),
    ({ formula }) => api.ranges(id, formula),
  );
  const measured = new Query(() => (film ? id : null), api.tempo);
  const tempo = $derived(measured.value);

  const rangeOver = (key: string): Extent | null =>
    Object.entries(ranges.value ?? {}).find(([name]) => name === key)?.[1] ?? null;
  const rangeOf = (key: string): Extent | null => (steady ? rangeOver(key) : null);
  /** The estimate in the maximum norm is of the fields themselves. */
  const errorOf = ({ kind, isRate }: Quantity): number | undefined =>
    run.estimate && !formula && !isRate && kind !== 'arg' ? run.estimate.time.max + run.estimate.space.max : undefined;
</script>

{#snippet focusChoice()}
  {#if shown.length > 1}
    <Choice
      label="Field"
      layout="unseen"
      bind:value={() => field, (key) => (focused = key)}
      options={shown.map(({ key, label }) => [key, label] as const)}
    />
  {/if}
{/snippet}

<div class="stack">
  <TimeSlider
    times={run.frameTimes}
    bind:index
    loading={frame.pending || ranges.pending}
    frequency={tempo?.skips ? null : tempo?.frequency}
    skips={tempo?.skips}
  >
    <QuantityChoice {fields} bind:value={choice} layout="unseen" groups={dimension < 3} />
    <label class="inline"><input type="checkbox" bind:checked={steady} />Steady scale</label>
  </TimeSlider>
  <MoreFrames {run} {tempo} />
  <Warnings warnings={frame.error ? [frame.error] : []} />
  {#if frame.value}
    {@const { picture, spectrum } = frame.value}
    {#if dimension === 3}
      <div class="columns" style:--least="280px" style:--columns="3">
        <FieldFigures
          title={focus.label}
          {picture}
          {field}
          range={rangeOf(field)}
          error={errorOf(focus)}
          {doubted}
          bind:positions
        />
      </div>
    {/if}
    <div class="columns">
      {#if dimension === 2}
        <Planes {picture} {shown} {focus} {rangeOf} {errorOf} {doubted} {focusChoice} />
      {:else if dimension === 1}
        {#each shown as quantity (quantity.key)}
          {@const { key, label } = quantity}
          <FieldFigures title={label} {picture} field={key} range={rangeOf(key)} error={errorOf(quantity)} {doubted} />
        {/each}
        {#if film}
          <SpaceTime
            {run}
            {field}
            {formula}
            {tempo}
            range={rangeOver(field)}
            time={picture.time}
            onpick={(time) => (index = nearestIndex(run.frameTimes, time))}
            controls={focusChoice}
          />
        {/if}
      {/if}
      <Figure
        title="Spectrum"
        plot={{ ...spectrumPlot(spectrum), doubted, caption, place: `t = ${short(picture.time, 6)}` }}
        empty={FLAT_SPECTRUM}
        height="212px"
      />
      <SeriesFigures {recordings} time={picture.time} />
    </div>
  {/if}
</div>
