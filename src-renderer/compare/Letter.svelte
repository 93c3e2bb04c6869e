<script lang="ts">
  import { colourOf, letter } from '../../src-main/figures/compare/items';
  import { theme } from '../app/theme.svelte';

  let { index }: { index: number } = $props();
</script>

<b style:--item={colourOf(index)[theme.name]}>{letter(index)}</b>

<style>
  b {
    display: inline-grid;
    flex: none;
    place-items: center;
    width: 22px;
    height: 22px;
    border: 2px solid var(--item);
    border-radius: 6px;
    background: color-mix(in srgb, var(--item) 22%, var(--surface));
    color: var(--text);
    font-size: 12px;
    font-weight: 650;
    line-height: 1;
  }
</style>
