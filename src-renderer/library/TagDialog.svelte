<script lang="ts">
  import { messageOf } from '../../src-main/figures/plots/format';
  import { api } from '../app/service';
  import Dialog from '../ui/Dialog.svelte';
  import { tagsIn } from './filter';

  let { ids, subject, onclose }: { ids: string[]; subject: string; onclose: () => void } = $props();

  const typed = $state({ add: '', remove: '' });
  let fault = $state('');

  async function save(event: SubmitEvent, close: () => void): Promise<void> {
    event.preventDefault();
    try {
      await api.retag(ids, { add: tagsIn(typed.add), remove: tagsIn(typed.remove) });
      close();
    } catch (error) {
      fault = messageOf(error);
    }
  }
</script>

<Dialog title="Tag {subject}" {onclose}>
  {#snippet children(close)}
    <form class="stack" onsubmit={(event) => save(event, close)}>
      <label class="above"><span>Tags to add</span><input type="text" bind:value={typed.add} /></label>
      <label class="above"><span>Tags to remove</span><input type="text" bind:value={typed.remove} /></label>
      <p class="muted small">Separate tags by commas. Other tags stay.</p>
      <div class="row">
        <p class="grow" role="alert" style:color="var(--bad)">{fault}</p>
        <button type="button" onclick={close}>Discard</button>
        <button class="primary">Save</button>
      </div>
    </form>
  {/snippet}
</Dialog>
