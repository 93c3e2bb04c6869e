<script lang="ts">
  import type { Comparison } from '../../src-main/api/records';
  import { NORM_NAMES, scientific } from '../../src-main/figures/plots/format';
  import { NORMS } from '../../src-solver/spectral/norms';
  import { letter, runsOf } from './items';

  let { comparison }: { comparison: Comparison } = $props();

  const letterOf = (id: string): string =>
    letter(
      comparison.items.findIndex(
        (item) => (item.kind === 'study' && item.study.id === id) || runsOf(item, 0).some((run) => run.id === id),
      ),
    );
</script>

{#if comparison.differences.length > 0}
  <div class="card flush">
    <h2>Differences of the final states</h2>
    <table aria-label="Differences of the final states">
      <thead>
        <tr>
          <th>Pair</th>
          {#each NORMS as norm (norm)}<th class="number">{NORM_NAMES[norm]}</th>{/each}
          <th>Note</th>
        </tr>
      </thead>
      <tbody>
        {#each comparison.differences as { a, b, norms, interpolated, reason }, index (index)}
          <tr>
            <th scope="row" class="narrow">{letterOf(b)} − {letterOf(a)}</th>
            {#each NORMS as norm (norm)}<td class="number">{scientific(norms?.[norm])}</td>{/each}
            <td class="muted">{reason ?? (interpolated ? 'Spectrally interpolated to the finer grid.' : '')}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
{/if}
