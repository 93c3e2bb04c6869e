<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { SavedComparison } from '../../src-main/api/compare';
  import { count, date } from '../../src-main/figures/plots/format';
  import { attempt, notify } from '../app/notices.svelte';
  import { selection } from '../app/selection.svelte';
  import { api } from '../app/service';
  import IconButton from '../ui/IconButton.svelte';

  /** `onleave` closes a dialog around the list, which would cover the notice with its Undo. */
  let { all, onleave }: { all: SavedComparison[]; onleave?: () => void } = $props();

  const UNDO_SECONDS = 12;

  async function open(saved: SavedComparison): Promise<void> {
    const { name, ids, view } = selection;
    onleave?.();
    await selection.open(saved);
    if (ids.length > 0 && !all.some((other) => other.ids.join() === ids.join())) {
      const undo = (): Promise<void> => selection.open({ name, ids, view });
      notify({ text: 'This replaced a comparison that was not saved.', undo }, UNDO_SECONDS);
    }
  }

  async function remove({ name, ids, view }: SavedComparison): Promise<void> {
    onleave?.();
    await api.removeComparison(name);
    if (selection.name === name) await selection.open({ name: '', ids: selection.ids, view: selection.view });
    const undo = (): Promise<void> => api.saveComparison(name, ids, view);
    notify({ text: `Deleted the comparison “${name}”. Its studies and runs stay.`, undo }, UNDO_SECONDS);
  }
</script>

<ul aria-label="Saved comparisons">
  {#each all as saved (saved.name)}
    <li>
      <button class="quiet" onclick={() => attempt(() => open(saved))}><span class="clip">{saved.name}</span></button>
      <span class="muted small">{count(saved.ids.length, 'item')}; {date(saved.saved)}</span>
      <IconButton icon={Trash} label="Delete {saved.name}" onclick={() => attempt(() => remove(saved))} />
    </li>
  {/each}
</ul>

<style>
  li {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 4px 0;
    border-top: 1px solid var(--line);
    white-space: nowrap;
  }
  button.quiet {
    flex: 1;
    justify-content: flex-start;
    min-width: 0;
    color: var(--accent);
  }
</style>
