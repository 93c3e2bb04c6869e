<script lang="ts">
  import { count } from '../../src-main/figures/plots/format';
  import { resume } from './actions.svelte';
  import { anyStudy, Query } from './query.svelte';
  import { link } from './route.svelte';
  import { api } from './service';

  let declined = $state(false);

  const interrupted = new Query(
    () => (declined ? null : 'status:interrupted'),
    (filter) => api.listStudies({ filter, limit: 3 }),
    { staleAfter: anyStudy },
  );
  const studies = $derived(interrupted.value?.rows ?? []);
</script>

{#if studies.length > 0}
  <section aria-label="Interrupted studies">
    <ul class="grow">
      {#each studies as { id, name, finishedCount, runCount } (id)}
        <li>
          <p class="grow clip">
            <a href={link('study', id)}>{name}</a> was interrupted after {finishedCount} of {count(runCount, 'run')}.
          </p>
          <button class="primary" aria-label="Resume {name}" onclick={() => resume(id)}>Resume</button>
        </li>
      {/each}
    </ul>
    <button onclick={() => (declined = true)}>Not now</button>
  </section>
{/if}

<style>
  section,
  li {
    display: flex;
    gap: 8px;
  }
  section {
    padding: 8px 24px;
    border-bottom: 1px solid var(--line);
    background: var(--warn-soft);
  }
  li {
    align-items: center;
  }
  li + li {
    margin-top: 6px;
  }
</style>
