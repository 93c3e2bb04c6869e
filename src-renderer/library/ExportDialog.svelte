<script lang="ts">
  import type { CallArguments } from '../../src-main/api/api';
  import { messageOf } from '../../src-main/figures/plots/format';
  import { save } from '../app/files';
  import { Query } from '../app/query.svelte';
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
  type Offer = [format: Format, name: string, holds: string];
  const query = new Query(() => ids, api.holdings);
  const zipped = (contents: string, ...formats: [Format, string][]): Offer[] =>
    formats.map(([format, name]) => [format, name, `a zip with the ${contents} of each`]);
  const formats = $derived.by((): Offer[] => {
    const { results, states } = query.value ?? {};
    return [
      ['table', 'Table', 'one CSV file, with a row per run'],
      ['bundle', 'Bundle', `${ofRuns ? 'their whole studies' : 'all of them'}, for another machine`],
      ...zipped('study file', ['study', 'Study files']),
      ...(ofRuns ? [] : zipped('table of results', ['csv', 'CSV'], ['json', 'JSON'])),
      ...(states ? zipped('final state', ['csv', 'CSV'], ['json', 'JSON'], ['vtk', 'VTK']) : []),
      ...(ofRuns && results ? zipped('energy and observables', ['series', 'Time series']) : []),
      ...(results ? zipped('arrays', ['npz', 'NumPy'], ['mat', 'MATLAB']) : []),
      ...(results ? zipped('charts', ['svg', 'SVG'], ['pdf', 'PDF']) : []),
    ];
  });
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
    {#if query.value && !query.value.results}<p class="muted small">
        Arrays and charts need a finished run in each.
      </p>{/if}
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
