<script lang="ts">
  import Paperclip from '@lucide/svelte/icons/paperclip';
  import X from '@lucide/svelte/icons/x';
  import { count } from '../../../src-main/figures/plots/format';
  import IconButton from '../../ui/IconButton.svelte';
  import { draft } from '../draft.svelte';
  import Field from './Field.svelte';
  import { form } from './form.svelte';
  import InitialField from './InitialField.svelte';
  import Section from './Section.svelte';
</script>

<Section title="Initial data">
  {#each form.shape.fields as { name, rate } (name)}
    <InitialField field={name} />
    <InitialField field={rate} isRate />
  {/each}
  {#each Object.entries(draft.current.files) as [name, bytes] (name)}
    <div class="row muted small">
      <Paperclip />
      <span class="grow clip">{name}, {count(bytes.length, 'byte')}</span>
      <IconButton icon={X} label="Detach {name}" onclick={() => draft.detach(name)} />
    </div>
  {/each}
  {#each form.shape.fields as { name } (name)}
    <div class="fields">
      <Field
        label="Exact solution {name}({form.shape.axes.join(', ')}, t), if known"
        path={['exact', name]}
        fallback=""
      />
    </div>
  {/each}
</Section>
