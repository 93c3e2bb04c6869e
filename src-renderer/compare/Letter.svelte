<script lang="ts">
  import { letter } from './items';

  let { index }: { index: number } = $props();
</script>

<b>{letter(index)}</b>

<style>
  b {
    display: inline-grid;
    flex: none;
    place-items: center;
    width: 22px;
    height: 22px;
    border-radius: 6px;
    background: var(--accent-soft);
    color: var(--accent);
    font-size: 12px;
    font-weight: 650;
  }
</style>
