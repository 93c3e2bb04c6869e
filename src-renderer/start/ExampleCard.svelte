<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import type { Example } from '../../src-main/api/api';
  import { openDraft, startStudy } from '../app/actions.svelte';
  import { theme } from '../app/theme.svelte';

  let { example }: { example: Example } = $props();

  const PICTURES = import.meta.glob<string>('../../assets/pictures/*.webp', { eager: true, import: 'default' });
  const picture = $derived(PICTURES[`../../assets/pictures/${example.id}-${theme.name}.webp`]);
  const study = $derived({ text: example.text, files: {} });
</script>

<li class="card">
  <div class="picture">
    {#if picture}<img src={picture} alt="" />{/if}
  </div>
  <h3>{example.name}</h3>
  <p class="muted small grow">{example.description}</p>
  <div class="row">
    <code class="grow clip muted">{example.id}</code>
    <button class="edit" aria-label="Edit {example.name}" onclick={() => openDraft(study)}>Edit</button>
    <button class="run" aria-label="Run {example.name}" data-example={example.id} onclick={() => startStudy(study)}>
      <Play />Run
    </button>
  </div>
</li>

<style>
  li {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 4px;
    padding: 0 14px 12px;
    overflow: hidden;
  }
  li:hover {
    border-color: var(--accent);
  }
  .picture {
    aspect-ratio: 5 / 2;
    margin: 0 -14px 8px;
    border-bottom: 1px solid var(--line);
  }
  img {
    display: block;
    width: 100%;
    height: 100%;
  }
  .row {
    margin-top: 6px;
  }
  code {
    font-size: 11.5px;
  }
  .edit {
    z-index: 1;
  }
  .run {
    border-color: transparent;
    background: var(--accent-soft);
    color: var(--accent);
  }
  /* A click anywhere on the card runs it. */
  .run::after {
    position: absolute;
    inset: 0;
    content: '';
  }
  .run:hover {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
