<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import IconButton from '../../ui/IconButton.svelte';
  import { same } from '../text/changes';
  import { keysOf, type Path } from './document';
  import { form } from './form.svelte';
  import { LIST_HINT, NOTATIONS } from './notation';

  interface Props {
    label: string;
    path: Path;
    notation?: keyof typeof NOTATIONS;
    /** What holds if the field is left empty. A field without it is required. */
    fallback?: string | number;
    /** Whether it is a number, which can become a sweep axis. */
    number?: boolean;
    hint?: string;
    /** Its share of the row. */
    span?: number;
  }
  let { label, path, notation = 'one', fallback, number = false, hint, span = 1 }: Props = $props();
  const id = $props.id();

  const name = $derived(keysOf(path).join('.'));
  const swept = $derived(form.keys('sweep').includes(name));
  const place = $derived(swept ? ['sweep', name] : path);
  const { show, read } = $derived(NOTATIONS[swept ? 'many' : notation]);
  const problems = $derived(form.problemsIn(place));

  $effect(() => {
    const key = keysOf(place).join('.');
    form.labels.set(key, label);
    return () => form.labels.delete(key);
  });

  let input: HTMLInputElement;
  let typed = $state<string | null>(null);
  const meaning = (text: string): unknown =>
    text.trim() === '' && fallback !== undefined && !swept ? undefined : read(text);
  // What was typed stays as it is, such as "1e-3" or "2, ", while it means what the study says.
  const shown = $derived(typed !== null && same(meaning(typed), form.get(place)) ? typed : show(form.get(place)));

  function type(text: string): void {
    typed = text;
    form.set(place, meaning(text));
  }

  function toggleSweep(): void {
    const value = form.get(path) ?? (typeof fallback === 'number' ? fallback : []);
    form.set(['sweep', name], swept ? undefined : [value].flat());
    input.focus();
  }
</script>

<div class="field" class:swept style:flex="{span} 1 {span * 96}px" data-path={name}>
  <label for={id}>{label}</label>
  <div class="box">
    <input
      bind:this={input}
      {id}
      type="text"
      class:code={notation !== 'text'}
      class:number={number || swept}
      spellcheck={notation === 'text'}
      autocomplete="off"
      placeholder={swept ? '1, 2, 3' : String(fallback ?? '')}
      aria-invalid={problems.length > 0}
      aria-describedby="{id}-note"
      value={shown}
      oninput={(event) => type(event.currentTarget.value)}
    />
    {#if number || swept}
      <IconButton icon={Layers} label="Sweep {name}" aria-pressed={swept} onclick={toggleSweep} />
    {/if}
  </div>
  <p id="{id}-note" class="small" class:fault={problems.length > 0}>
    {problems.length > 0 ? problems.map(({ message }) => message).join(' ') : swept ? `Swept. ${LIST_HINT}` : hint}
  </p>
</div>

<style>
  .field {
    min-width: 0;
  }
  .field.swept {
    min-width: min(240px, 100%);
  }
  label,
  p {
    color: var(--muted);
    overflow-wrap: anywhere;
  }
  label {
    display: block;
    margin-bottom: 3px;
    font-size: 12.5px;
  }
  p:not(:empty) {
    margin-top: 3px;
  }
  .fault {
    color: var(--bad);
  }
  .box {
    position: relative;
  }
  .box :global(button) {
    position: absolute;
    top: 2px;
    right: 2px;
  }
  input {
    width: 100%;
  }
  input.code {
    font: 12.5px var(--mono);
  }
  input.number {
    padding-right: 30px;
  }
</style>
