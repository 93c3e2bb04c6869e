<script lang="ts">
  import type { RunStatus, StudyStatus } from '../../src-main/api/records';

  interface Props {
    status: RunStatus | StudyStatus;
    /** Whether the run has doubts, or how many runs of the study do. */
    doubted?: boolean | number;
    /** How many runs of the study diverged. */
    diverged?: number;
  }
  let { status, doubted = false, diverged = 0 }: Props = $props();

  const caveats = $derived(
    status === 'done'
      ? [diverged > 0 && `${diverged.toLocaleString('en')} diverged`, doubted && 'with doubts'].filter(Boolean)
      : [],
  );
</script>

<span class="tag {caveats.length > 0 ? 'doubted' : status}">
  {[status[0].toUpperCase() + status.slice(1), ...caveats].join(', ')}
</span>

<style>
  span {
    font-weight: 550;
  }
  .done {
    background: var(--good-soft);
    color: var(--good);
  }
  .running,
  .submitted {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .doubted,
  .diverged,
  .interrupted {
    background: var(--warn-soft);
    color: var(--warn);
  }
  .failed {
    background: var(--bad-soft);
    color: var(--bad);
  }
</style>
