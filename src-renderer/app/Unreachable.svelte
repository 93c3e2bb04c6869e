<script lang="ts">
  import Empty from '../ui/Empty.svelte';

  let { reason }: { reason: string } = $props();
</script>

<main class="page">
  <h1>KG Lab</h1>
  <Empty title="The window cannot reach KG Lab" text={reason}>
    <button onclick={() => location.reload()}>Try again</button>
  </Empty>
</main>
