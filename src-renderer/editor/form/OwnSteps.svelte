<script lang="ts">
  import { form } from './form.svelte';
  import Steps from './Steps.svelte';

  let { index }: { index: number } = $props();

  const path = $derived(`methods.${index}`);
  const own = $derived(form.keys(path).some((key) => key === 'steps' || key === 'step'));

  function toggle(on: boolean): void {
    const entry = form.get(path) ?? 'c_lie';
    const fields = typeof entry === 'string' ? { method: entry } : (entry as Record<string, unknown>);
    const rest = Object.fromEntries(Object.entries(fields).filter(([key]) => key !== 'steps' && key !== 'step'));
    if (!form.get('methods')) form.set('methods', [entry]);
    form.replace(path, on ? { ...rest, steps: form.get('time.steps') ?? 100 } : (rest.method ?? rest));
  }
</script>

<label class="inline"><input type="checkbox" bind:checked={() => own, toggle} />Steps of its own</label>
{#if own}<div class="fields"><Steps group={path} /></div>{/if}
