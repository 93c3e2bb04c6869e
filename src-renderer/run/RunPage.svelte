<script lang="ts">
  import { date } from '../../src-main/figures/plots/format';
  import { runLabel, runText } from '../../src-main/figures/plots/runs';
  import { activity } from '../app/activity.svelte';
  import { Query } from '../app/query.svelte';
  import { go, link } from '../app/route.svelte';
  import { api } from '../app/service';
  import ItemActions from '../library/ItemActions.svelte';
  import Missing from '../library/Missing.svelte';
  import { runFormats } from '../study/formats';
  import LiveFigures from '../study/LiveFigures.svelte';
  import PageHeader from '../ui/PageHeader.svelte';
  import Tags from '../ui/Tags.svelte';
  import Warnings from '../ui/Warnings.svelte';
  import RunStatus from './RunStatus.svelte';
  import RunView from './RunView.svelte';

  let { id }: { id: string } = $props();

  const query = new Query(() => id, api.run, {
    staleAfter: (changed): boolean => changed === (run?.studyId ?? changed),
  });
  const run = $derived(query.value);
</script>

<div class="page">
  {#if query.error}
    <Missing kind="run" reason={query.error} />
  {:else if run}
    <PageHeader title={run.name || runText(run)}>
      <span><RunStatus {run} /></span>
      <p>
        {run.role === 'reference' ? 'A reference' : 'A run'} of <a href={link('study', run.studyId)}>{run.studyName}</a>
      </p>
      <span>{date(run.created)}</span>
      <Tags tags={run.tags} />
      {#snippet actions()}
        <ItemActions
          item={run}
          label={runLabel(run)}
          formats={runFormats(run)}
          ondelete={() => go('study', run?.studyId)}
        />
      {/snippet}
    </PageHeader>
    <Warnings warnings={run.warnings} />
    {#if run.status === 'running' && activity.glimpse?.runId === id}<LiveFigures studyId={run.studyId} />{/if}
    <RunView {run} />
  {/if}
</div>
