<script lang="ts">
  import type { Entrant } from '../../src-main/figures/compare/items';
  import { isSteady, loadMoment, loadSteadyScales, timeOf, timesOf } from '../../src-main/figures/compare/moment';
  import { loadTempos } from '../../src-main/figures/compare/shown';
  import { sliceOf, solutionCharts } from '../../src-main/figures/compare/solutions';
  import { nearestIndex } from '../../src-main/figures/plots/collections';
  import { sliceText } from '../../src-main/figures/plots/fields';
  import { AXIS_NAMES } from '../../src-solver/spectral/grid';
  import { Query } from '../app/query.svelte';
  import { selection } from '../app/selection.svelte';
  import { api } from '../app/service';
  import Choice from '../ui/Choice.svelte';
  import Slider from '../ui/Slider.svelte';
  import TimeSlider from '../ui/TimeSlider.svelte';
  import Warnings from '../ui/Warnings.svelte';
  import DifferenceNorms from './DifferenceNorms.svelte';
  import EntrantNotes from './EntrantNotes.svelte';
  import Panels from './Panels.svelte';
  import ShownChoice from './ShownChoice.svelte';
  import { subjectOf } from './subject';

  let { entrants, notes }: { entrants: Entrant[]; notes: string[] } = $props();

  const view = $derived(selection.view);
  const times = $derived(timesOf(entrants));
  const index = $derived(nearestIndex(times, timeOf(entrants, view)));
  const steady = $derived(isSteady(entrants, view));

  const moment = new Query(
    () => ({ subject: subjectOf(entrants, view), time: times[index] }),
    ({ time }) => loadMoment(api, entrants, view, time),
  );
  const scales = new Query(
    () => (steady ? subjectOf(entrants, view) : null),
    () => loadSteadyScales(api, entrants, view),
  );
  const tempos = new Query(
    () => subjectOf(entrants, {}),
    () => loadTempos(api, entrants),
  );
  const frequency = $derived(
    Math.max(0, ...[...(tempos.value?.values() ?? [])].map(({ frequency, skips }) => (skips ? 0 : (frequency ?? 0)))),
  );
  const { cut, cutAt } = $derived(view);
  const charts = $derived(
    moment.value && solutionCharts(moment.value, { cut, cutAt }, scales.pending ? null : scales.value),
  );
  const solid = $derived(moment.value?.sitters.flatMap(({ pictures }) => pictures).find((it) => it?.axes.length === 3));
  const slice = $derived(solid && sliceOf(solid, view));
  const faults = $derived([moment.error, scales.error].filter((error) => error !== null));
</script>

<TimeSlider
  skips={[...(tempos.value?.values() ?? [])].some(({ skips }) => skips)}
  {times}
  bind:index={() => index, (next) => selection.show({ time: times[next] })}
  loading={moment.pending || scales.pending}
  {frequency}
>
  <ShownChoice {entrants} />
  <label class="inline">
    <input type="checkbox" bind:checked={() => steady, (on) => selection.show({ steady: on })} />Steady scale
  </label>
</TimeSlider>
{#if solid && slice}
  {@const positions = solid.axes[slice.axis]}
  <div class="row loose">
    <Choice
      label="Slice across"
      options={AXIS_NAMES.map((name, axis) => [axis, name] as const)}
      bind:value={() => slice.axis, (axis) => selection.show({ cut: axis, cutAt: undefined })}
    />
    <Slider
      label="Position of the slice"
      length={positions.length}
      text={sliceText(solid, slice)}
      bind:index={() => slice.index, (next) => selection.show({ cutAt: positions[next] })}
    />
  </div>
{/if}
<Warnings warnings={[...notes, ...faults, ...(charts?.notes ?? [])]} />
<EntrantNotes {entrants} tempos={tempos.value} />
{#if charts && moment.value}
  <Panels panels={charts.panels} height="clamp(220px, 100vh - 480px, 420px)" />
  <DifferenceNorms moment={moment.value} />
{/if}
