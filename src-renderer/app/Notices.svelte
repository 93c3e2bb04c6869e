<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import IconButton from '../ui/IconButton.svelte';
  import { attempt, dismiss, notices } from './notices.svelte';

  /** Earlier ones come back as these are dismissed. */
  const MOST_SHOWN = 3;

  let address = $state(location.hash);
  const shown = $derived(notices.filter(({ page }) => page === address).slice(-MOST_SHOWN));
</script>

<svelte:window onhashchange={() => (address = location.hash)} />

<section aria-label="Notices" aria-live="polite">
  {#each shown as { key, text, failure, undo } (key)}
    <div class="card" class:failure role={failure ? 'alert' : 'status'}>
      <p class="grow">{text}</p>
      {#if undo}<button onclick={() => attempt(undo).then(() => dismiss(key))}>Undo</button>{/if}
      <IconButton icon={X} label="Dismiss" onclick={() => dismiss(key)} />
    </div>
  {/each}
</section>

<style>
  section {
    position: fixed;
    bottom: 72px;
    left: 50%;
    z-index: 30;
    display: grid;
    gap: 8px;
    width: 460px;
    transform: translateX(-50%);
  }
  .card {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 8px 10px 8px 16px;
    box-shadow: var(--shadow);
  }
  .failure {
    border-color: var(--bad);
  }
  p {
    display: -webkit-box;
    overflow: hidden;
    overflow-wrap: anywhere;
    white-space: pre-line;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 10;
    line-clamp: 10;
  }
</style>
