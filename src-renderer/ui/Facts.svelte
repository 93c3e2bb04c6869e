<script lang="ts">
  /** Facts without a value are left out. */
  let { title, facts }: { title: string; facts: [string, string][] } = $props();
</script>

<section class="card stack" aria-label={title}>
  <h2>{title}</h2>
  <dl class="facts">
    {#each facts.filter(([, value]) => value !== '') as [name, value], index (index)}
      <dt>{name}</dt>
      <dd>{value}</dd>
    {/each}
  </dl>
</section>
