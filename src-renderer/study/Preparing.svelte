<!-- Stands in for the page of a large study while its runs are checked and saved. -->
<script lang="ts">
  import { cancel, deliberate } from '../app/actions.svelte';
  import Empty from '../ui/Empty.svelte';
  import PageHeader from '../ui/PageHeader.svelte';

  let { id, name, fraction }: { id: string; name: string; fraction: number } = $props();
</script>

<PageHeader title={name}>
  <span role="status">Preparing</span>
  {#snippet actions()}<button onclick={deliberate(() => cancel(id))}>Cancel</button>{/snippet}
</PageHeader>
<Empty title="Checking and saving every run" text="The study starts as soon as all its runs are known to be valid.">
  <progress value={fraction} aria-label="Runs checked and saved"></progress>
</Empty>

<style>
  progress {
    width: 320px;
  }
</style>
