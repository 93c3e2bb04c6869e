<script lang="ts">
  import type { Snippet } from 'svelte';
  import { normOf } from '../../src-main/figures/compare/errors';
  import type { Entrant } from '../../src-main/figures/compare/items';
  import { loadCourse } from '../../src-main/figures/compare/course';
  import { courseCharts } from '../../src-main/figures/compare/over-time';
  import { Query } from '../app/query.svelte';
  import { selection } from '../app/selection.svelte';
  import { api } from '../app/service';
  import NormChoice from '../ui/NormChoice.svelte';
  import Warnings from '../ui/Warnings.svelte';
  import EntrantNotes from './EntrantNotes.svelte';
  import Panels from './Panels.svelte';
  import ShownChoice from './ShownChoice.svelte';
  import { subjectOf } from './subject';

  let { entrants, notes, choices }: { entrants: Entrant[]; notes: string[]; choices: Snippet } = $props();

  const view = $derived(selection.view);
  const norm = $derived(normOf(entrants, view));
  const course = new Query(
    () => subjectOf(entrants, view),
    () => loadCourse(api, entrants, view),
  );
  const charts = $derived(course.value && courseCharts(course.value, norm));
</script>

<div class="row loose">
  {@render choices()}
  {#if entrants.some(({ run }) => run.n.length === 1 && run.frameTimes.length > 2)}<ShownChoice {entrants} />{/if}
  <NormChoice bind:norm={() => norm, (norm) => selection.show({ norm })} />
  {#if course.pending}<span class="muted small" role="status">Subtracting the frames…</span>{/if}
</div>
<Warnings warnings={[...notes, ...(course.error ? [course.error] : []), ...(charts?.notes ?? [])]} />
<EntrantNotes {entrants} tempos={course.value?.tempos} />
{#if charts}<Panels panels={charts.panels} />{/if}
