<script lang="ts">
  import { methodStyle } from '../../src-main/figures/method-style';
  import Swatch from './Swatch.svelte';

  let { method }: { method: string } = $props();
</script>

<span><Swatch {...methodStyle(method)} />{method}</span>

<style>
  span {
    display: inline-flex;
    align-items: center;
    gap: 6px;
    vertical-align: top;
    white-space: nowrap;
  }
</style>
