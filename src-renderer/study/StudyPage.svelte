<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import { date } from '../../src-main/figures/plots/format';
  import { cancel, deliberate, resume } from '../app/actions.svelte';
  import { activity } from '../app/activity.svelte';
  import { Query } from '../app/query.svelte';
  import { go } from '../app/route.svelte';
  import { api } from '../app/service';
  import ItemActions from '../library/ItemActions.svelte';
  import Missing from '../library/Missing.svelte';
  import Doubts from '../ui/Doubts.svelte';
  import PageHeader from '../ui/PageHeader.svelte';
  import Status from '../ui/Status.svelte';
  import Tags from '../ui/Tags.svelte';
  import Warnings from '../ui/Warnings.svelte';
  import { studyFormats } from './formats';
  import { memoryOf } from './memory.svelte';
  import Preparing from './Preparing.svelte';
  import StudyTabs from './StudyTabs.svelte';
  import Troubles from './Troubles.svelte';

  let { id }: { id: string } = $props();

  const memory = $derived(memoryOf(id));
  const staleAfter = (changed: string): boolean => changed === id;
  const preparing = $derived(activity.preparing?.studyId === id ? activity.preparing : null);
  const query = new Query(
    () => (preparing ? null : memory.combination),
    (position) => api.studyView(id, position),
    { staleAfter },
  );
  const study = $derived(query.value);
  const ofLarge = new Query(() => (study?.large ? id : null), api.studyFindings, { staleAfter });
  const findings = $derived(ofLarge.value ?? study);
</script>

<div class="page">
  {#if preparing}
    <Preparing {id} name={preparing.name} fraction={preparing.fraction ?? 1} />
  {:else if query.error}
    <Missing kind="study" reason={query.error} />
  {:else if study && findings}
    <PageHeader title={study.name}>
      <span data-testid="study-status" role="status">
        <Status status={study.status} doubted={study.doubtedCount} diverged={study.divergedCount} />
      </span>
      <span data-testid="study-count">{activity.runsText(study)}</span>
      <Troubles {study} />
      {#if study.outline}
        <span class="clip formula" title={study.outline.equation}>{study.outline.space}, {study.outline.equation}</span>
      {/if}
      <span>{date(study.created)}</span>
      <Tags tags={study.tags} />
      {#snippet actions()}
        {#if study.status === 'running' || study.status === 'submitted'}
          <button onclick={deliberate(() => cancel(id))}>Cancel</button>
        {:else if study.status !== 'done'}
          <button class="primary" onclick={() => resume(id)}><Play />Resume</button>
        {/if}
        <ItemActions item={study} label={study.name} formats={studyFormats(study)} ondelete={() => go('library')} />
      {/snippet}
    </PageHeader>
    {#if study.description}<p class="muted description">{study.description}</p>{/if}
    {#if study.status === 'submitted'}
      <p class="card">
        The runs were submitted to a cluster. <code>kglab collect {id}</code> brings their results here.
      </p>{/if}
    <Doubts doubts={findings.doubts} />
    <Warnings warnings={ofLarge.error ? [ofLarge.error] : findings.warnings} />
    <StudyTabs {study} />
  {/if}
</div>

<style>
  .description {
    margin-block: -8px -4px;
    overflow-wrap: anywhere;
  }
  .formula {
    max-width: 340px;
  }
</style>
