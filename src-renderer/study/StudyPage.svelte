<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import { count, date } from '../../src-main/figures/plots/format';
  import { cancel, resume } from '../app/actions.svelte';
  import { Query } from '../app/query.svelte';
  import { go } from '../app/route.svelte';
  import { api } from '../app/service';
  import ItemActions from '../library/ItemActions.svelte';
  import Missing from '../library/Missing.svelte';
  import PageHeader from '../ui/PageHeader.svelte';
  import Status from '../ui/Status.svelte';
  import Tags from '../ui/Tags.svelte';
  import Warnings from '../ui/Warnings.svelte';
  import { studyFormats } from './formats';
  import StudyTabs from './StudyTabs.svelte';

  let { id }: { id: string } = $props();

  const query = new Query(() => id, api.study, { staleAfter: (changed) => changed === id });
  const study = $derived(query.value);
</script>

<div class="page">
  {#if query.error}
    <Missing kind="study" reason={query.error} />
  {:else if study}
    <PageHeader title={study.name}>
      <span data-testid="study-status" role="status"><Status status={study.status} /></span>
      <span>
        {study.finishedCount < study.runCount ? `${study.finishedCount} of ` : ''}{count(study.runCount, 'run')}
      </span>
      {#each ['diverged', 'failed'] as status (status)}
        {@const affected = study.runs.filter((run) => run.status === status).length}
        {#if affected > 0}<span class="trouble">{affected} {status}</span>{/if}
      {/each}
      <span class="clip formula" title={study.f}>{study.dimension}D, f = {study.f}</span>
      <span>{date(study.created)}</span>
      <Tags tags={study.tags} />
      {#snippet actions()}
        {#if study.status === 'running'}
          <button onclick={() => cancel(id)}>Cancel</button>
        {:else if study.status !== 'done' && study.status !== 'submitted'}
          <button class="primary" onclick={() => resume(id)}><Play />Resume</button>
        {/if}
        <ItemActions item={study} label={study.name} formats={studyFormats(study)} ondelete={() => go('library')} />
      {/snippet}
    </PageHeader>
    {#if study.description}<p class="muted description">{study.description}</p>{/if}
    {#if study.status === 'submitted'}
      <p class="card">Its runs are with a cluster. <code>kglab collect {id}</code> brings their results here.</p>{/if}
    <Warnings warnings={study.warnings} />
    <StudyTabs {study} />
  {/if}
</div>

<style>
  .description {
    margin-block: -8px -4px;
    overflow-wrap: anywhere;
  }
  .trouble {
    color: var(--warn);
  }
  .formula {
    max-width: 340px;
  }
</style>
