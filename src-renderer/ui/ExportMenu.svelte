<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { tick } from 'svelte';
  import { attempt } from '../app/notices.svelte';
  import { current, FORMAT_NAMES, type Offer, offersOf } from '../export/offers';
  import { recording } from '../export/recording.svelte';
  import type { Formats } from '../study/formats';
  import Dialog from './Dialog.svelte';

  let { formats }: { formats: Formats } = $props();

  $effect(() => {
    const own = (current.formats = () => formats);
    return () => {
      if (current.formats === own) current.formats = null;
      recording.fraction = null;
    };
  });

  let offers = $state.raw<Offer[]>([]);
  let open = $state(false);
  let root: HTMLElement;
  let opener: HTMLElement;

  const items = (): HTMLElement[] => [...root.querySelectorAll<HTMLElement>('[role=menuitem]')];

  async function toggle(): Promise<void> {
    if (open) opener.focus();
    else offers = await offersOf(formats);
    open = !open;
    await tick();
    items()[0]?.focus();
  }

  function choose(offer: Offer): void {
    void toggle();
    void attempt(offer.save);
  }

  function move(event: KeyboardEvent): void {
    const here = items().indexOf(event.target as HTMLElement);
    const next = { ArrowDown: here + 1, ArrowUp: here - 1, Home: 0, End: -1 }[event.key];
    if (event.key === 'Escape') void toggle();
    if (next === undefined) return;
    event.preventDefault();
    items()
      .at(next % offers.length)
      ?.focus();
  }
</script>

<div class="anchor" bind:this={root} onfocusout={(event) => (open &&= root.contains(event.relatedTarget as Node))}>
  <button bind:this={opener} aria-haspopup="menu" aria-expanded={open} onclick={() => attempt(toggle)}>
    <Download />Export
  </button>
  {#if open}
    <div class="card" role="menu" aria-label="Export" tabindex="-1" onkeydown={move}>
      {#each offers as offer (offer)}
        <button role="menuitem" tabindex="-1" onclick={() => choose(offer)}>
          {FORMAT_NAMES[offer.format]} <span class="muted small">{offer.holds}</span>
        </button>
      {/each}
    </div>
  {/if}
</div>
{#if recording.fraction !== null}
  <Dialog title="Making the movie" onclose={() => (recording.fraction = null)}>
    {#snippet children(close)}
      <div class="row">
        <progress class="grow" aria-label="Frames made" value={recording.fraction}></progress>
        <button onclick={close}>Cancel</button>
      </div>
    {/snippet}
  </Dialog>
{/if}

<style>
  .anchor {
    position: relative;
  }
  .card {
    position: absolute;
    top: 36px;
    right: 0;
    z-index: 20;
    display: grid;
    padding: 5px;
    box-shadow: var(--shadow);
    min-width: max-content;
    max-height: calc(100vh - 100px);
    overflow-y: auto;
  }
  [role='menuitem'] {
    justify-content: space-between;
    gap: 28px;
    border: 0;
    outline-offset: -2px;
  }
  span {
    font-weight: 400;
  }
</style>
