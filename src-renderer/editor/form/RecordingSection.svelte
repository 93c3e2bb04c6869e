<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import Choice from '../../ui/Choice.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import { freeName } from './document';
  import Field from './Field.svelte';
  import Flag from './Flag.svelte';
  import { form } from './form.svelte';
  import NameField from './NameField.svelte';
  import Section from './Section.svelte';

  const KINDS = [
    ['max', 'Maximum'],
    ['integral', 'Integral'],
    ['at', 'At a point'],
  ] as const;
  type Kind = (typeof KINDS)[number][0];

  const names = $derived(form.keys('observe'));
  const kindOf = (name: string): Kind => KINDS.find(([key]) => form.keys(['observe', name]).includes(key))?.[0] ?? 'at';

  function middleOf(ends: unknown): number | string {
    const [a, b] = Array.isArray(ends) ? ends : [];
    return typeof a === 'number' && typeof b === 'number' ? (a + b) / 2 : `(${a} + ${b})/2`;
  }

  function setKind(name: string, kind: Kind): void {
    const at = form.list('domain.bounds').map(middleOf);
    form.replace(['observe', name], { max: { max: 'abs(u)' }, integral: { integral: 'u^2' }, at: { at } }[kind]);
  }
</script>

<Section title="Recording">
  {#snippet actions()}
    <button class="quiet" onclick={() => setKind(freeName(names, 'peak'), 'max')}><Plus />Add an observable</button>
  {/snippet}
  <div class="fields">
    <Field label="Frames to keep" path="output.frames" fallback="automatic" number />
    <Flag label="Keep the fields" path="output.fields" fallback={true} />
  </div>
  {#each names as name, index (index)}
    {@const kind = kindOf(name)}
    <div class="fields">
      <NameField group="observe" {name} />
      <Choice label="Kind" layout="above" options={KINDS} bind:value={() => kind, (next) => setKind(name, next)} />
      {#if kind === 'at'}
        <Field label="Formula" path={['observe', name, 'value']} fallback="u" span={0.7} />
        <Field label="Point" path={['observe', name, 'at']} notation="oneOrMany" span={0.7} number />
      {:else}
        <Field label="Formula" path={['observe', name, kind]} />
      {/if}
      <IconButton icon={X} label="Remove {name}" onclick={() => form.replace(['observe', name], undefined)} />
    </div>
  {/each}
</Section>
