<!-- The faults of a group as a whole, which none of its fields shows. -->
<script lang="ts">
  import { form } from './form.svelte';

  let { path }: { path: string } = $props();
</script>

{#each form.problems.filter((problem) => problem.path === path) as { message }, index (index)}
  <p class="small">{message}</p>
{/each}

<style>
  p {
    color: var(--bad);
  }
</style>
