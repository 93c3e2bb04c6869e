<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { timeLeft } from '../../src-main/figures/plots/format';
  import IconButton from '../ui/IconButton.svelte';
  import { cancel, deliberate } from './actions.svelte';
  import { activity } from './activity.svelte';
  import MethodProgress from './MethodProgress.svelte';
  import { link, route } from './route.svelte';

  const inView = $derived(activity.progressOf(route.id));
</script>

{#if activity.queue.length > 0}
  <section aria-label="Queue">
    {#if inView && !inView.waiting}<MethodProgress progress={inView} />{/if}
    <ul>
      {#each activity.queue as { studyId, name, waiting, fraction, secondsLeft } (studyId)}
        <li>
          <a class="clip" href={link('study', studyId)}>{name}</a>
          <progress value={fraction} aria-label="Progress of {name}"></progress>
          <span class="muted small">
            {waiting
              ? 'Waiting'
              : [`${Math.floor(100 * fraction)} %`, timeLeft(secondsLeft)].filter(Boolean).join(' · ')}
          </span>
          <IconButton icon={X} label="Stop {name}" onclick={deliberate(() => cancel(studyId))} />
        </li>
      {/each}
    </ul>
  </section>
{/if}

<style>
  section {
    max-height: 30vh;
    padding: 4px 24px;
    overflow: auto;
    border-top: 1px solid var(--line);
    background: var(--surface);
  }
  li {
    display: grid;
    grid-template-columns: minmax(0, 280px) 1fr 170px auto;
    align-items: center;
    gap: 16px;
    height: 30px;
    font-variant-numeric: tabular-nums;
  }
</style>
