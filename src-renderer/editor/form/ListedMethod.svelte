<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import type { Description } from '../../../src-solver/methods/method';
  import MethodName from '../../charts/MethodName.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import Tex from '../../ui/Tex.svelte';
  import { valueAt } from './document';
  import { form } from './form.svelte';
  import OwnSteps from './OwnSteps.svelte';

  let { method, entries }: { method: Description; entries: unknown[] } = $props();

  const isThis = (entry: unknown): boolean =>
    String(valueAt(entry, 'method') ?? entry)
      .trim()
      .toLowerCase() === method.id;
  const index = $derived(entries.findIndex(isThis));
  let toggled = $state<boolean>();
  const open = $derived(toggled ?? typeof entries[index] === 'object');

  function use(on: boolean): void {
    const next = on ? [...entries, method.id] : entries.filter((entry) => !isThis(entry));
    form.set('methods', next.length === 0 && form.hasTolerance ? undefined : next);
  }
</script>

<li>
  <div class="head">
    <label class="inline grow">
      <input type="checkbox" aria-label="{method.id}, {method.label}" bind:checked={() => index >= 0, use} />
      <div class="id"><MethodName method={method.id} /></div>
      <div class="clip">{method.label}</div>
    </label>
    <span class="muted small">order {method.order}</span>
    <IconButton
      icon={open ? ChevronUp : ChevronDown}
      label="Formula and source of {method.id}"
      aria-expanded={open}
      onclick={() => (toggled = !open)}
    />
  </div>
  {#if open}
    <div class="stack more">
      {#each method.tex as tex (tex)}<Tex {tex} />{/each}
      <p class="muted small">{method.source}</p>
      {#if index >= 0}<OwnSteps {index} />{/if}
    </div>
  {/if}
</li>

<style>
  li {
    border-top: 1px solid var(--line);
  }
  .head {
    display: flex;
    align-items: center;
    gap: 8px;
    height: 32px;
    white-space: nowrap;
  }
  .id {
    flex: none;
    width: 98px;
    font-weight: 520;
  }
  .more {
    gap: 6px;
    padding: 2px 0 12px 22px;
  }
</style>
