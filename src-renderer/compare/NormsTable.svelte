<script lang="ts">
  import { NORM_NAMES, short } from '../../src-main/figures/plots/format';
  import { type Errors, NORMS } from '../../src-solver/spectral/norms';

  let { title, rows }: { title: string; rows: { pair: string; norms: Errors | null; note: string }[] } = $props();
</script>

{#if rows.length > 0}
  <div class="card flush">
    <h2>{title}</h2>
    <table aria-label={title}>
      <thead>
        <tr>
          <th>Pair</th>
          {#each NORMS as norm (norm)}<th class="number">{NORM_NAMES[norm]}</th>{/each}
          <th>Note</th>
        </tr>
      </thead>
      <tbody>
        {#each rows as { pair, norms, note }, index (index)}
          <tr>
            <th scope="row" class="narrow">{pair}</th>
            {#each NORMS as norm (norm)}<td class="number">{short(norms?.[norm], 3)}</td>{/each}
            <td class="muted">{note}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
{/if}

<style>
  th.number {
    width: 90px;
  }
</style>
