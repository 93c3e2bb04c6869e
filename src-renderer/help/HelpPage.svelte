<script lang="ts" module>
  /** Help opens where it was left. */
  let lastTopic = '';
</script>

<script lang="ts">
  import { link, route } from '../app/route.svelte';
  import Article from './Article.svelte';
  import { MANUAL } from './manual';
  import { search } from './search';

  const [name, anchor] = $derived((route.topic || lastTopic).split('/'));
  const page = $derived(MANUAL.find((each) => each.name === name) ?? MANUAL[0]);
  let question = $state('');
  const findings = $derived(question.trim() ? search(MANUAL, question) : null);

  $effect(() => {
    if (route.topic) lastTopic = route.topic;
    else location.replace(link('help', lastTopic || page.name));
  });
  const endSearch = (): void => void (question = '');
</script>

<svelte:head><title>{page.title} · KG Lab</title></svelte:head>

<div class="manual">
  <nav aria-label="Manual">
    <input type="search" aria-label="Search the manual" placeholder="Search the manual" bind:value={question} />
    {#each MANUAL as each (each.name)}
      <a href={link('help', each.name)} aria-current={each === page ? 'page' : undefined} onclick={endSearch}>
        {each.title}
      </a>
    {/each}
  </nav>
  {#if findings}
    <div class="stack findings">
      <h1>{findings.length > 0 ? 'Found in the manual' : 'Nothing in the manual has these words'}</h1>
      {#each findings as { topic, place, excerpt }, index (index)}
        <div>
          <a href={link('help', topic)} onclick={endSearch}>{place}</a>
          <p class="muted small">{excerpt}</p>
        </div>
      {/each}
    </div>
  {:else}
    {#key page}<Article html={page.html} {anchor} />{/key}
  {/if}
</div>

<style>
  .manual {
    display: grid;
    grid-template-columns: 184px minmax(0, 860px);
    align-items: start;
    justify-content: center;
    gap: 20px;
    padding: 20px 24px 32px;
  }
  nav {
    position: sticky;
    top: 20px;
    display: grid;
    gap: 1px;
    max-height: calc(100vh - 40px);
    overflow: auto;
  }
  input {
    margin-bottom: 8px;
    outline-offset: -1px;
  }
  nav a {
    padding: 5px 9px;
    border-radius: 7px;
    outline-offset: -2px;
    color: var(--text);
    text-decoration: none;
  }
  nav a:hover {
    background: var(--sunken);
  }
  nav a[aria-current] {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .findings {
    overflow-wrap: anywhere;
  }
</style>
