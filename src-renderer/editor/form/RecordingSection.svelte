<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import Choice from '../../ui/Choice.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import { freeName } from './document';
  import { middleOf } from './domain-edits';
  import Field from './Field.svelte';
  import Flag from './Flag.svelte';
  import { form } from './form.svelte';
  import NameField from './NameField.svelte';
  import Section from './Section.svelte';

  const KINDS = [
    ['max', 'Maximum'],
    ['min', 'Minimum'],
    ['integral', 'Integral'],
    ['at', 'At a point'],
  ] as const;
  type Kind = (typeof KINDS)[number][0];

  const names = $derived(form.keys('observe'));
  const kindOf = (name: string): Kind => KINDS.find(([key]) => form.keys(['observe', name]).includes(key))?.[0] ?? 'at';

  const first = $derived(form.shape.fields[0]?.name ?? 'u');
  const formulaKey = (kind: Kind): string => (kind === 'at' ? 'value' : kind);

  /** The formula stays. */
  function setKind(name: string, kind: Kind): void {
    const formula = form.get(['observe', name, formulaKey(kindOf(name))]) ?? first;
    const point = kind === 'at' && { at: form.list('domain.bounds').map(middleOf) };
    form.replace(['observe', name], { ...point, [formulaKey(kind)]: formula });
  }

  const add = (): void => form.replace(['observe', freeName(names, 'peak')], { max: `abs(${first})` });
</script>

<Section title="Recording">
  {#snippet actions()}
    <button class="quiet" onclick={add}><Plus />Add an observable</button>
  {/snippet}
  <div class="fields">
    <Field label="Frames to keep" path="output.frames" fallback="automatic" number />
    <Field label="Samples of observables" path="output.samples" fallback="automatic" number />
    <Flag label="Keep the fields" path="output.fields" fallback={true} />
  </div>
  {#each names as name, index (index)}
    {@const kind = kindOf(name)}
    <div class="fields">
      <NameField group="observe" {name} />
      <Choice label="Kind" layout="above" options={KINDS} bind:value={() => kind, (next) => setKind(name, next)} />
      {#if kind === 'at'}
        <Field label="Formula" path={['observe', name, 'value']} fallback={first} span={0.7} />
        <Field label="Point" path={['observe', name, 'at']} notation="oneOrMany" span={0.7} number />
      {:else}
        <Field label="Formula" path={['observe', name, kind]} />
      {/if}
      <IconButton icon={X} label="Remove {name}" onclick={() => form.replace(['observe', name], undefined)} />
    </div>
  {/each}
  {#if names.length > 0}
    <p class="muted small">Formulas may also use slopes, such as {first}_{form.shape.axes[0]}, and energy_density.</p>
  {/if}
  {#if names.length > 0 || form.has('time.stop')}
    <div class="fields">
      <Field label="Stop the run when" path="time.stop" fallback="such as {names[0] ?? 'peak'} < 0.5" />
    </div>
  {/if}
</Section>
