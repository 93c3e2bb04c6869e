<!-- Stands in for the page of a large study while its runs are checked and saved. -->
<script lang="ts">
  import { cancel } from '../app/actions.svelte';
  import Empty from '../ui/Empty.svelte';
  import PageHeader from '../ui/PageHeader.svelte';

  let { id, name, fraction }: { id: string; name: string; fraction: number } = $props();
</script>

<PageHeader title={name}><span role="status">Preparing</span></PageHeader>
<Empty title="Checking and saving every run" text="The study starts as soon as all its runs are known to be valid.">
  <progress value={fraction} aria-label="Runs checked and saved"></progress>
  <!-- Not in the header, where the pointer still rests after Run. -->
  <button onclick={() => cancel(id)}>Cancel</button>
</Empty>

<style>
  progress {
    width: 320px;
  }
</style>
