<script lang="ts">
  import type { Entrant } from '../../src-main/figures/compare/items';
  import { choiceOf, fieldsAmong } from '../../src-main/figures/compare/shown';
  import { selection } from '../app/selection.svelte';
  import QuantityChoice from '../charts/QuantityChoice.svelte';

  let { entrants }: { entrants: Entrant[] } = $props();
</script>

<QuantityChoice
  groups
  fields={fieldsAmong(entrants)}
  bind:value={() => choiceOf(entrants, selection.view), (field) => selection.show({ field })}
/>
