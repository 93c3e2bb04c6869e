<script lang="ts">
  import Paperclip from '@lucide/svelte/icons/paperclip';
  import X from '@lucide/svelte/icons/x';
  import { count } from '../../../src-main/figures/plots/format';
  import IconButton from '../../ui/IconButton.svelte';
  import { draft } from '../draft.svelte';
  import Field from './Field.svelte';
  import InitialField from './InitialField.svelte';
  import Section from './Section.svelte';
</script>

<Section title="Initial data">
  <InitialField field="u" />
  <InitialField field="v" />
  {#each Object.entries(draft.current.files) as [name, bytes] (name)}
    <div class="row muted small">
      <Paperclip />
      <span class="grow clip">{name}, {count(bytes.length, 'byte')}</span>
      <IconButton icon={X} label="Detach {name}" onclick={() => draft.detach(name)} />
    </div>
  {/each}
  <div class="fields">
    <Field label="Exact solution u(x, t), if there is one" path="exact.u" fallback="" />
  </div>
</Section>
