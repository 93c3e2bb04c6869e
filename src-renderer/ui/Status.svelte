<script lang="ts">
  import type { RunStatus, StudyStatus } from '../../src-main/api/records';

  let { status }: { status: RunStatus | StudyStatus } = $props();
</script>

<span class="tag {status}">{status[0].toUpperCase()}{status.slice(1)}</span>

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
