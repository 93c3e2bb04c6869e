<!-- What can be done with the study or run on show. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Plus from '@lucide/svelte/icons/plus';
  import Copy from '@lucide/svelte/icons/copy';
  import type { Annotations } from '../../src-main/api/records';
  import { openAsDraft } from '../app/actions.svelte';
  import { selection } from '../app/selection.svelte';
  import type { Formats } from '../study/formats';
  import ExportMenu from '../ui/ExportMenu.svelte';
  import RowActions from './RowActions.svelte';

  interface Props {
    item: Annotations & { id: string; studyId?: string };
    label: string;
    formats: Formats;
    ondelete: () => void;
  }
  let { item, label, formats, ondelete }: Props = $props();

  const picked = $derived(selection.has(item.id));
</script>

<!-- Delete stands far from the corner, where the editor has Run. -->
<RowActions {item} {label} {ondelete} />
<button onclick={() => openAsDraft(item.id)}><Copy />Open as draft</button>
<button
  aria-pressed={picked}
  title="Pick it for comparing"
  onclick={() => selection.toggle({ id: item.id, label, studyId: item.studyId })}
>
  {#if picked}<Check />{:else}<Plus />{/if}Compare
</button>
<ExportMenu {formats} />
