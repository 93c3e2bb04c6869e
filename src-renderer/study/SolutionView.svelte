<script lang="ts">
  import type { StudyView } from '../../src-main/api/library';
  import { hasResult, representative, runOptions } from '../../src-main/figures/plots/runs';
  import { activity } from '../app/activity.svelte';
  import { Query } from '../app/query.svelte';
  import { link } from '../app/route.svelte';
  import { api } from '../app/service';
  import RunView from '../run/RunView.svelte';
  import Choice from '../ui/Choice.svelte';
  import Empty from '../ui/Empty.svelte';
  import CombinationChoice from './CombinationChoice.svelte';
  import LiveFigures from './LiveFigures.svelte';
  import { memoryOf } from './memory.svelte';

  let { study }: { study: StudyView } = $props();

  const memory = $derived(memoryOf(study.id));
  let wanted = $state('');
  const runs = $derived(study.runs);
  const chosen = $derived(runs.find(({ id }) => id === wanted) ?? representative(runs));
  const watching = $derived(chosen && !hasResult(chosen) && activity.progressOf(study.id));

  // The run is asked for again when it ends, and when its error or its estimate arrives.
  const run = new Query(
    () => (chosen ? { id: chosen.id, status: chosen.status, error: chosen.error, estimate: chosen.estimate } : null),
    ({ id }) => api.run(id),
  );
</script>

{#if study.runCount > 1}
  <div class="row loose">
    <CombinationChoice {study} bind:combination={memory.combination} />
    {#if chosen && runs.length > 1}
      <Choice label="Run" bind:value={() => chosen.id, (id) => (wanted = id)} options={runOptions(runs, chosen)} />
    {/if}
    {#if chosen}<a href={link('run', chosen.id)}>Open this run</a>{/if}
  </div>
{/if}
{#if !chosen}
  <Empty title="No run is left here" text="Its runs were deleted." />
{:else if watching}
  {#if activity.glimpse?.studyId === study.id}
    <LiveFigures studyId={study.id} height="clamp(200px, 30vh, 420px)" />
  {:else}
    <Empty title="Waiting to begin" text="The solution appears here as soon as its run starts." />
  {/if}
{:else if run.error}
  <Empty title="This run cannot be shown" text={run.error} />
{:else if run.value}
  {#key run.value.id}<RunView run={run.value} listsDoubts={study.runCount > 1} />{/key}
{/if}
