<!-- The equation of one of several fields. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import IconButton from '../../ui/IconButton.svelte';
  import { withFieldRemoved, withFieldRenamed } from './field-edits';
  import Field from './Field.svelte';
  import { form } from './form.svelte';
  import GroupProblems from './GroupProblems.svelte';
  import { isFreeName } from './name-edits';
  import NameField from './NameField.svelte';

  let { name }: { name: string } = $props();

  const path = $derived(['equation', 'fields', name]);
  const shared = (key: string, fallback: number): string | number =>
    (form.get(['equation', key]) as string | number | undefined) ?? fallback;
</script>

<div class="fields" data-path={path.join('.')}>
  <NameField
    group="equation.fields"
    label="Field"
    {name}
    accepts={(wanted) => wanted === 'u' || wanted === 'v' || isFreeName(form.document, wanted)}
    commit={(wanted) => form.update((document) => withFieldRenamed(document, name, wanted))}
  />
  <Field label="Mass of {name}" path={[...path, 'mass']} fallback={shared('mass', 0)} number />
  <Field label="Speed of {name}" path={[...path, 'speed']} fallback={shared('speed', 1)} number />
  <IconButton
    icon={X}
    label="Remove the field {name}"
    disabled={form.shape.fields.length === 1}
    onclick={() => form.update((document) => withFieldRemoved(document, name))}
  />
</div>
<GroupProblems path={path.join('.')} />
<div class="fields last">
  <Field label="Force on {name}, whose rate is {name}_t" path={[...path, 'f']} fallback={0} />
</div>

<style>
  .last {
    padding-bottom: 12px;
    border-bottom: 1px solid var(--line);
  }
</style>
