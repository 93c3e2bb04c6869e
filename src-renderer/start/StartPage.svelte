<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Plus from '@lucide/svelte/icons/plus';
  import { date } from '../../src-main/figures/plots/format';
  import { COMMANDS } from '../app/commands';
  import { anyStudy, Query } from '../app/query.svelte';
  import { link } from '../app/route.svelte';
  import { api } from '../app/service';
  import PageHeader from '../ui/PageHeader.svelte';
  import Status from '../ui/Status.svelte';
  import Warnings from '../ui/Warnings.svelte';
  import ExampleCard from './ExampleCard.svelte';
  import TheEquation from './TheEquation.svelte';

  const examples = new Query(
    () => true,
    () => api.examples(),
  );
  const recent = new Query(() => ({ limit: 3 }), api.listStudies, { staleAfter: anyStudy });
</script>

<div class="page">
  <PageHeader title="A laboratory for the Klein–Gordon equation">
    <p>Run an example, write your own study, or drop a study file on this window.</p>
    {#snippet actions()}
      <button onclick={COMMANDS.open.act}><FolderOpen />Open a file</button>
      <button class="primary" onclick={COMMANDS.new.act}><Plus />New study</button>
    {/snippet}
  </PageHeader>
  <TheEquation />
  <Warnings warnings={[examples.error, recent.error].filter((error) => error !== null)} />

  {#if recent.value?.rows.length}
    <h2>Recent studies</h2>
    <ul class="recent" aria-label="Recent studies">
      {#each recent.value.rows as { id, name, created, status, doubtedCount, divergedCount } (id)}
        <li>
          <a class="card row" href={link('study', id)}>
            <div class="grow">
              <p class="clip name">{name}</p>
              <p class="clip muted small">{date(created)}</p>
            </div>
            <Status {status} doubted={doubtedCount} diverged={divergedCount} />
          </a>
        </li>
      {/each}
    </ul>
  {/if}

  <h2>Examples</h2>
  <ul class="gallery" aria-label="Examples">
    {#each examples.value ?? [] as example (example.id)}<ExampleCard {example} />{/each}
  </ul>
</div>

<style>
  h2 {
    margin: 6px 0 -4px;
  }
  ul {
    display: grid;
    gap: 14px;
  }
  .recent {
    grid-template-columns: repeat(3, minmax(0, 1fr));
  }
  .gallery {
    grid-template-columns: repeat(auto-fill, minmax(270px, 1fr));
  }
  a {
    padding-block: 9px;
    color: inherit;
    text-decoration: none;
  }
  a:hover {
    border-color: var(--accent);
  }
  .name {
    font-weight: 550;
  }
</style>
