<script lang="ts">
  import { form } from './form.svelte';

  let { label, path, fallback }: { label: string; path: string; fallback: boolean } = $props();

  const on = $derived(['true', 'yes', 'on'].includes(form.word(path, String(fallback))));
</script>

<label class="inline" data-path={path}>
  <input type="checkbox" bind:checked={() => on, (next) => form.set(path, next === fallback ? undefined : next)} />
  {label}
</label>
