<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { type Item, letter, nameOf, recordOf } from '../../src-main/figures/compare/items';
  import { count, date } from '../../src-main/figures/plots/format';
  import { runText } from '../../src-main/figures/plots/runs';
  import { link } from '../app/route.svelte';
  import { selection } from '../app/selection.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Status from '../ui/Status.svelte';
  import Letter from './Letter.svelte';

  /** The label stands in for the item until that is loaded. */
  let { index, id, label, item }: { index: number; id: string; label: string; item?: Item } = $props();
</script>

<div class="heading">
  <Letter {index} />
  <div class="text">
    {#if item}
      {@const { created, status, doubts } = recordOf(item)}
      {@const diverged = item.kind === 'study' ? item.study.divergedCount : 0}
      {@const about = item.kind === 'study' ? count(item.study.runCount, 'run') : runText(item.run)}
      <a class="clip" href={link(item.kind, id)} title={nameOf(item)}>{nameOf(item)}</a>
      <p class="clip muted small" title="{about}; {date(created)}">{about}; {date(created)}</p>
      {#if status !== 'done' || doubts.length > 0 || diverged > 0}
        <p><Status {status} doubted={doubts.length} {diverged} /></p>
      {/if}
    {:else}
      <span class="clip">{label}</span>
    {/if}
  </div>
  <IconButton icon={X} label="Remove {letter(index)} from the comparison" onclick={() => selection.remove(id)} />
</div>

<style>
  .heading {
    display: flex;
    align-items: flex-start;
    gap: 8px;
    color: var(--text);
    font-size: 13.5px;
    font-weight: 400;
  }
  .text {
    display: grid;
    min-width: 0;
    padding-top: 1px;
  }
  a {
    font-weight: 550;
  }
</style>
