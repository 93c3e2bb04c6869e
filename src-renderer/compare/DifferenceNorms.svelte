<script lang="ts">
  import { minus } from '../../src-main/figures/compare/items';
  import type { Moment } from '../../src-main/figures/compare/moment';
  import { short } from '../../src-main/figures/plots/format';
  import NormsTable from './NormsTable.svelte';

  let { moment }: { moment: Moment } = $props();

  const rows = $derived(
    moment.sitters.flatMap((sitter) => {
      const { difference } = sitter;
      if (!difference) return [];
      const pair = minus(sitter, moment.base);
      if (!difference.comparable) return { pair, norms: null, note: difference.reason };
      const time = short(difference.time, 6);
      const sentences = [
        `At t = ${time}${time === short(moment.time, 6) ? '' : ', the nearest time that both kept'}.`,
        difference.interpolated && 'The grids differ, so one is interpolated spectrally.',
      ];
      return { pair, norms: difference.norms, note: sentences.filter(Boolean).join(' ') };
    }),
  );
</script>

<NormsTable title="Norms of the difference" {rows} />
