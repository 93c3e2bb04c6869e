<script lang="ts">
  import type { CallArguments } from '../../src-main/api/api';
  import { messageOf } from '../../src-main/figures/plots/format';
  import { save } from '../app/files';
  import { api } from '../app/service';
  import Dialog from '../ui/Dialog.svelte';

  interface Props {
    ids: string[];
    subject: string;
    ofRuns: boolean;
    onclose: () => void;
  }
  let { ids, subject, ofRuns, onclose }: Props = $props();

  type Format = CallArguments<'exportMany'>[1];
  const contents = $derived(ofRuns ? 'final state' : 'table of results');
  const formats = $derived<[Format, string, string][]>([
    ['table', 'Table', 'one CSV file, with a row per run'],
    ['bundle', 'Bundle', `${ofRuns ? 'their whole studies' : 'all of them'}, for another machine`],
    ['csv', 'CSV', `a zip with the ${contents} of each`],
    ['json', 'JSON', `a zip with the ${contents} of each`],
    ['npz', 'NumPy', 'a zip with the arrays of each'],
    ['mat', 'MATLAB', 'a zip with the arrays of each'],
    ['svg', 'SVG', 'a zip with the charts of each'],
    ['study', 'Study files', 'a zip with the file that reruns each'],
  ]);
  let busy = $state(false);
  let fault = $state('');

  async function write(format: Format, close: () => void): Promise<void> {
    [busy, fault] = [true, ''];
    try {
      const { name, mediaType, bytes } = await api.exportMany(ids, format);
      save(name, new Blob([bytes as Uint8Array<ArrayBuffer>], { type: mediaType }));
      close();
    } catch (error) {
      fault = messageOf(error);
    }
    busy = false;
  }
</script>

<Dialog title="Export {subject}" {onclose}>
  {#snippet children(close)}
    <div class="formats" aria-busy={busy}>
      {#each formats as [format, name, holds] (format)}
        <button disabled={busy} onclick={() => write(format, close)}>
          {name} <span class="muted small">{holds}</span>
        </button>
      {/each}
    </div>
    {#if busy}<p class="muted" role="status">Writing the file…</p>{/if}
    {#if fault}<p role="alert" style:color="var(--bad)">{fault}</p>{/if}
  {/snippet}
</Dialog>

<style>
  .formats {
    display: grid;
    gap: 6px;
  }
  button {
    justify-content: space-between;
  }
  span {
    font-weight: 400;
  }
</style>
