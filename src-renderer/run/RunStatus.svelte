<script lang="ts">
  import type { RunRecord } from '../../src-main/api/records';
  import Status from '../ui/Status.svelte';

  let { run }: { run: RunRecord } = $props();
</script>

<span title={run.message ?? (run.doubts.map(({ message }) => message).join('\n') || null)}>
  <Status status={run.status} doubted={run.doubts.length} />
</span>
{#if run.reused}<span class="tag" title="Taken from an earlier run with the same input">Reused</span>{/if}
