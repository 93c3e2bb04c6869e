<script lang="ts">
  import { untrack } from 'svelte';
  import { LONGEST_COMPARISON_NAME, type SavedComparison } from '../../src-main/api/compare';
  import { unique } from '../../src-main/figures/plots/collections';
  import { messageOf } from '../../src-main/figures/plots/format';
  import { notify } from '../app/notices.svelte';
  import { selection } from '../app/selection.svelte';
  import Dialog from '../ui/Dialog.svelte';

  let { all, onclose }: { all: SavedComparison[]; onclose: () => void } = $props();

  const suggestion = (): string => unique(selection.items.map(({ label }) => label)).join(' vs ');
  let typed = $state(untrack(() => selection.name || suggestion().slice(0, LONGEST_COMPARISON_NAME)));
  let fault = $state('');
  const name = $derived(typed.trim());
  const isTaken = $derived(name !== selection.name && all.some((saved) => saved.name === name));

  async function save(event: SubmitEvent, close: () => void): Promise<void> {
    event.preventDefault();
    try {
      await selection.save(name);
      notify({ text: `Saved “${name}”.` });
      close();
    } catch (error) {
      fault = messageOf(error);
    }
  }
</script>

<Dialog title="Save the comparison" {onclose}>
  {#snippet children(close)}
    <form class="stack" onsubmit={(event) => save(event, close)}>
      <label class="above">
        <span>Name</span><input type="text" maxlength={LONGEST_COMPARISON_NAME} bind:value={typed} />
      </label>
      <p class="muted small">It keeps the items, the tab and your choices. Another name saves a copy.</p>
      <div class="row">
        <p class="grow fault" role="alert">{fault || (isTaken ? 'Another comparison has this name.' : '')}</p>
        <button type="button" onclick={close}>Cancel</button>
        <button class="primary">{isTaken ? 'Replace it' : 'Save'}</button>
      </div>
    </form>
  {/snippet}
</Dialog>

<style>
  .fault {
    color: var(--bad);
  }
</style>
