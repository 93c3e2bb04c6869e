<!-- Chooses what a picture shows. The value is a quantity's key, or a formula. -->
<script lang="ts">
  import type { Picture } from '../../src-main/api/records';
  import { choicesOf } from '../../src-main/figures/plots/choices';
  import Choice from '../ui/Choice.svelte';

  interface Props {
    fields: Picture['fields'];
    value: string;
    label?: string;
    layout?: 'inline' | 'unseen';
    /** Whether to offer several at once, which `quantitiesChosen` then lists. */
    groups?: boolean;
    /** Whether to offer the energy density and the user's own formula. */
    formulas?: boolean;
  }
  let { fields, value = $bindable(), label = 'Show', layout, groups = false, formulas = true }: Props = $props();

  const listed = $derived(choicesOf({ fields }, { groups, formulas }));
  let asked = $state(false);
  const typing = $derived(formulas && (asked || listed.every(([key]) => key !== value)));
  const example = $derived(`abs(${fields?.[0].name ?? 'u'})^2`);

  function choose(key: string | null): void {
    asked = key === null;
    if (key !== null) value = key;
  }
</script>

<Choice
  {label}
  {layout}
  options={formulas ? [...listed, [null, 'Formula…'] as const] : listed}
  bind:value={() => (typing ? null : value), choose}
/>
{#if typing}
  <input
    type="text"
    aria-label="Formula to show"
    maxlength="1000"
    spellcheck="false"
    placeholder="{example}, then Enter"
    value={listed.some(([key]) => key === value) ? '' : value}
    onchange={({ currentTarget }) => (value = currentTarget.value.trim() || value)}
    {@attach (input) => void (asked && input.focus())}
  />
{/if}

<style>
  input {
    width: 170px;
    font: 12.5px var(--mono);
  }
</style>
