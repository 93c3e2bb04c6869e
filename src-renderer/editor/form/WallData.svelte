<!-- A wall's value or slope, or a jump: one formula for all fields, or one for each. -->
<script lang="ts">
  import { isRecord } from '../../../src-solver/study/paths';
  import Field from './Field.svelte';
  import { form } from './form.svelte';

  let { label, path }: { label: string; path: string } = $props();

  const names = $derived(form.shape.fields.map(({ name }) => name));
  const byField = $derived(isRecord(form.get(path)));

  function split(on: boolean): void {
    const common = form.get(byField ? `${path}.${names[0]}` : path) ?? 0;
    form.replace(path, on ? Object.fromEntries(names.map((name) => [name, common])) : common);
  }
</script>

{#if !byField}<Field {label} {path} fallback={form.shape.isSphere ? 0 : undefined} span={1.5} number />{/if}
{#if byField || names.length > 1}
  <label class="inline">
    <input type="checkbox" aria-label="{label}, by field" bind:checked={() => byField, split} />By field
  </label>
{/if}
{#if byField}
  <div class="fields">
    {#each names as name (name)}
      <Field label="{label}, for {name}" path="{path}.{name}" fallback={0} span={2} number />
    {/each}
  </div>
{/if}

<style>
  div {
    width: 100%;
  }
</style>
