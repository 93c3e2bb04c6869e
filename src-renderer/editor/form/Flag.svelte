<script lang="ts">
  import { form } from './form.svelte';
  import { isOn } from './shape';

  let { label, path, fallback }: { label: string; path: string; fallback: boolean } = $props();

  const on = $derived(isOn(form.get(path) ?? fallback));
</script>

<label class="inline" data-path={path}>
  <input type="checkbox" bind:checked={() => on, (next) => form.set(path, next === fallback ? undefined : next)} />
  {label}
</label>
