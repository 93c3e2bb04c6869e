<!-- The key of a parameter or an observable. -->
<script lang="ts">
  import { form } from './form.svelte';

  let { group, name }: { group: string; name: string } = $props();

  let typed = $state<string | null>(null);
  const refused = $derived(typed !== null && typed.trim() !== name);

  function type(text: string): void {
    const wanted = text.trim();
    typed = text;
    if (/^[^\d.][^.]*$/.test(wanted) && !form.keys(group).includes(wanted)) form.rename(group, name, wanted);
  }
</script>

<label class="above">
  <span>Name</span>
  <input
    type="text"
    spellcheck="false"
    aria-invalid={refused}
    bind:value={() => typed ?? name, type}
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
