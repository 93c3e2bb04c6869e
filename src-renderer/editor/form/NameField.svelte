<!-- The key of a parameter, a definition, a field or an observable. -->
<script lang="ts">
  import { form } from './form.svelte';

  interface Props {
    group: string;
    name: string;
    label?: string;
    accepts?: (name: string) => boolean;
    /** Renames it once the typing is done. Without this, the key alone is renamed at every letter. */
    commit?: (name: string) => void;
  }
  let { group, name, label = 'Name', accepts = (wanted) => /^[^\d.][^.]*$/.test(wanted), commit }: Props = $props();

  let typed = $state<string | null>(null);
  const wanted = $derived(typed?.trim() ?? name);
  const isFree = $derived(accepts(wanted) && !form.keys(group).includes(wanted));
  const refused = $derived(wanted !== name && !isFree);

  function type(text: string): void {
    typed = text;
    if (isFree && !commit) form.rename(group, name, wanted);
  }
</script>

<label class="above">
  <span>{label}</span>
  <input
    type="text"
    spellcheck="false"
    aria-invalid={refused}
    bind:value={() => typed ?? name, type}
    onchange={() => isFree && commit?.(wanted)}
    onblur={() => (typed = null)}
  />
  {#if refused}<p class="small">Give an unused name that starts with a letter.</p>{/if}
</label>

<style>
  label {
    width: 104px;
  }
  input {
    font: 12.5px var(--mono);
  }
  p {
    color: var(--bad);
  }
</style>
