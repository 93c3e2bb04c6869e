<!-- Everything about a run that moves with the time slider. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { RunDetail } from '../../src-main/api/records';
  import { extent } from '../../src-main/figures/plots/collections';
  import { colourScale } from '../../src-main/figures/plots/colour-map';
  import {
    FIELD_OPTIONS,
    type FieldName,
    FIELDS,
    FLAT_SPECTRUM,
    spaceTimePlot,
    spectrumPlot,
  } from '../../src-main/figures/plots/fields';
  import { beforeBlowUp } from '../../src-main/figures/plots/series';
  import { openAsDraft } from '../app/actions.svelte';
  import { Query } from '../app/query.svelte';
  import { api } from '../app/service';
  import FieldFigures from '../charts/FieldFigures.svelte';
  import Figure from '../charts/Figure.svelte';
  import { growingRange } from '../charts/growing-range';
  import SeriesFigures from '../charts/SeriesFigures.svelte';
  import Choice from '../ui/Choice.svelte';
  import TimeSlider from '../ui/TimeSlider.svelte';
  import Warnings from '../ui/Warnings.svelte';
  import { recordingOf } from './recording';

  let { run }: { run: RunDetail } = $props();

  const dimension = $derived(run.n.length);
  const film = $derived(run.frameTimes.length > 2);
  let index = $state(untrack(() => run.frameTimes.length - 1));
  // The last frames of a blow-up would flatten all the others.
  let steady = $state(untrack(() => run.status !== 'diverged'));
  let field = $state<FieldName>('u');
  let positions = $state<(number | undefined)[]>([]);

  const frame = new Query(
    () => ({ id: run.id, index }),
    ({ id, index }) => Promise.all([api.frame(id, index), api.spectrum(id, index)]),
  );
  const history = new Query(() => (dimension === 1 && film ? run.id : null), api.spaceTime);

  const extents = $derived({ u: extent(history.value?.u), v: extent(history.value?.v) });
  const colourRange = $derived.by(() => {
    if (run.status !== 'diverged' || !history.value) return extents[field];
    const [times, xs] = history.value.axes;
    return extent(history.value[field].subarray(0, beforeBlowUp(times) * xs.length));
  });
  const spaceTime = $derived(
    history.value && spaceTimePlot(history.value, field, colourScale(field, colourRange, field === 'v')),
  );
  const rangeOf = growingRange();
  const faults = $derived([frame.error, history.error].filter((error) => error !== null));
</script>

{#snippet fieldChoice()}<Choice label="Field" layout="unseen" bind:value={field} options={FIELD_OPTIONS} />{/snippet}

<div class="stack">
  <TimeSlider times={run.frameTimes} bind:index loading={frame.pending}>
    {#if dimension === 3}{@render fieldChoice()}{/if}
    <label class="inline"><input type="checkbox" bind:checked={steady} />Steady scale</label>
  </TimeSlider>
  {#if !film}
    <p class="muted small">
      This run kept only its first and last states. To watch it move,
      <a href="#/editor" onclick={() => openAsDraft(run.id)}>open it as a draft</a> and run it alone.
    </p>
  {/if}
  <Warnings warnings={faults} />
  {#if frame.value}
    {@const [picture, spectrum] = frame.value}
    <div class="columns" style:--least={dimension === 3 ? '280px' : null} style:--columns={dimension === 3 ? 3 : 2}>
      {#each dimension === 3 ? [field] : FIELDS as name (name)}
        {@const range = steady ? rangeOf(name, picture[name], extents[name] ?? undefined) : null}
        <FieldFigures title={name} {picture} field={name} {range} bind:positions />
      {/each}
    </div>
    <div class="columns">
      {#if spaceTime}
        <Figure
          title="Space–time"
          detail={run.status === 'diverged' ? 'the blow-up is off the scale' : ''}
          plot={{ ...spaceTime, cursor: { axis: 'y', value: picture.time } }}
          controls={fieldChoice}
        />
      {/if}
      <Figure title="Spectrum" plot={spectrumPlot(spectrum)} empty={FLAT_SPECTRUM} height="212px" />
      <SeriesFigures recordings={recordingOf(run)} time={picture.time} />
    </div>
  {/if}
</div>
