<script lang="ts">
  import { untrack } from 'svelte';
  import type { Annotations } from '../../src-main/api/records';
  import { messageOf } from '../../src-main/figures/plots/format';
  import { api } from '../app/service';
  import Dialog from '../ui/Dialog.svelte';
  import { tagsIn } from './filter';

  let { item, onclose }: { item: Annotations & { id: string }; onclose: () => void } = $props();

  const typed = $state(untrack(() => ({ name: item.name, tags: item.tags.join(', '), notes: item.notes })));
  let fault = $state('');

  async function save(event: SubmitEvent, close: () => void): Promise<void> {
    event.preventDefault();
    try {
      await api.annotate(item.id, { name: typed.name.trim(), tags: tagsIn(typed.tags), notes: typed.notes });
      close();
    } catch (error) {
      fault = messageOf(error);
    }
  }
</script>

<Dialog title="Name, tags and notes" {onclose}>
  {#snippet children(close)}
    <form class="stack" onsubmit={(event) => save(event, close)}>
      <label class="above"><span>Name</span><input type="text" maxlength="1000" bind:value={typed.name} /></label>
      <label class="above"><span>Tags, separated by commas</span><input type="text" bind:value={typed.tags} /></label>
      <label class="above"><span>Notes</span><textarea rows="6" bind:value={typed.notes}></textarea></label>
      <div class="row">
        <p class="grow" role="alert">{fault}</p>
        <button type="button" onclick={close}>Discard</button>
        <button class="primary">Save</button>
      </div>
    </form>
  {/snippet}
</Dialog>

<style>
  p {
    color: var(--bad);
    white-space: normal;
  }
</style>
