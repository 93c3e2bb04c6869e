<script lang="ts">
  import type { StudyView } from '../../src-main/api/library';
  import { count, date, NORM_NAMES, short } from '../../src-main/figures/plots/format';
  import { runText } from '../../src-main/figures/plots/runs';
  import { Query } from '../app/query.svelte';
  import { link } from '../app/route.svelte';
  import { api } from '../app/service';
  import RunStatus from '../run/RunStatus.svelte';
  import Facts from '../ui/Facts.svelte';
  import CombinationChoice from './CombinationChoice.svelte';
  import { memoryOf } from './memory.svelte';

  let { study }: { study: StudyView } = $props();

  const SHOWN = 20;
  const memory = $derived(memoryOf(study.id));
  const source = new Query(() => study.id, api.draftOf);
</script>

<div class="columns">
  <div class="stack">
    <Facts
      title="About"
      facts={[
        ['Notes', study.notes],
        ['Equation', study.outline?.equation ?? ''],
        ['Space', study.outline?.space ?? ''],
        ['Boundary', study.outline?.boundary ?? ''],
        ['Tolerance', study.tolerance === null ? '' : `${short(study.tolerance)} in ${NORM_NAMES[study.norm]}`],
        ['Id', study.id],
        ['Created', date(study.created)],
        ['Version', `KG Lab ${study.version}`],
        ['Back end', study.backend],
        ['Data files', Object.keys(source.value?.files ?? {}).join(', ')],
      ]}
    />
    {#if study.references.length > 0}
      <section class="card stack">
        <h2>{study.tolerance === null ? 'Reference runs' : 'Trials of the search'}</h2>
        {#if study.axes.length > 0}<div class="row loose">
            <CombinationChoice {study} bind:combination={memory.combination} />
          </div>{/if}
        <ul>
          {#each study.references.slice(0, SHOWN) as run (run.id)}
            <li class="row"><a class="grow" href={link('run', run.id)}>{runText(run)}</a><RunStatus {run} /></li>
          {/each}
        </ul>
        {#if study.references.length > SHOWN}
          <p class="muted">And {count(study.references.length - SHOWN, 'other')}.</p>
        {/if}
      </section>
    {/if}
  </div>
  <section class="card stack">
    <h2>Study file</h2>
    <pre>{source.error ?? source.value?.text}</pre>
  </section>
</div>

<style>
  li + li {
    margin-top: 6px;
  }
  pre {
    margin: 0;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
</style>
