<script lang="ts">
  let { tags }: { tags: string[] } = $props();
</script>

{#each tags as tag, index (index)}<span class="tag">{tag}</span>{/each}
