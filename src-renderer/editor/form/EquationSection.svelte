<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { LIMITS } from '../../../src-solver/limits';
  import IconButton from '../../ui/IconButton.svelte';
  import { freeName } from './document';
  import { withFieldAdded } from './field-edits';
  import Field from './Field.svelte';
  import Flag from './Flag.svelte';
  import { form } from './form.svelte';
  import GroupProblems from './GroupProblems.svelte';
  import { ownNames, withNamed, withParameter } from './name-edits';
  import NamedField from './NamedField.svelte';
  import NameField from './NameField.svelte';
  import ParameterSlider from './ParameterSlider.svelte';
  import Section from './Section.svelte';

  const { fields, isNamed, axes } = $derived(form.shape);
  const hasPotential = $derived(form.has('equation.potential'));
  const unused = (...names: string[]): string => freeName(ownNames(form.document), ...names);

  const additions = $derived({
    parameter: () => form.update((document) => withParameter(document, unused('a', 'b', 'g', 'k', 'p'))),
    definition: () => form.update((document) => withNamed(document, 'definitions', `${unused('g', 'h')}(s)`, 's')),
    potential: hasPotential ? null : () => form.replace('equation.potential', 0),
    field: fields.length < LIMITS.fields ? () => form.update(withFieldAdded) : null,
  });
</script>

{#snippet remove(label: string, path: string[])}
  <IconButton icon={X} label="Remove {label}" onclick={() => form.replace(path, undefined)} />
{/snippet}

<Section title="Equation">
  {#snippet actions()}<Flag label="Complex" path="equation.complex" fallback={false} />{/snippet}
  {#if isNamed}
    {#each fields as { name }, index (index)}<NamedField {name} />{/each}
    <GroupProblems path="equation.fields" />
  {/if}
  {#if !isNamed || ['f', 'mass', 'speed'].some((key) => form.has(['equation', key]))}
    <div class="fields">
      {#if !isNamed || form.has('equation.f')}
        <Field
          label="Force f(u, v, {axes.join(', ')}, t)"
          path="equation.f"
          fallback={hasPotential || isNamed ? 0 : undefined}
          hint="v is the rate u_t, so -0.1*v is damping."
          span={2.4}
        />
      {/if}
      <Field label={isNamed ? 'Default mass' : 'Mass m'} path="equation.mass" fallback={0} number span={0.8} />
      <Field label={isNamed ? 'Default speed' : 'Speed c'} path="equation.speed" fallback={1} number span={0.8} />
    </div>
  {/if}
  {#if hasPotential}
    <div class="fields">
      <Field
        label="Potential V({fields.map(({ name }) => name).join(', ')})"
        path="equation.potential"
        hint="The force gains −∂V/∂{fields[0].name}, and the energy uses V as typed."
      />
      {@render remove('the potential', ['equation', 'potential'])}
    </div>
  {/if}
  {#each form.keys('parameters') as name, index (index)}
    {@const value = form.get(['parameters', name])}
    <div class="fields">
      <NameField group="parameters" label="Parameter" {name} />
      <Field label="Value of {name}" path={['parameters', name]} number />
      {#if typeof value === 'number' && !form.has(['sweep', `parameters.${name}`])}<ParameterSlider
          {name}
          {value}
        />{/if}
      {@render remove(name, ['parameters', name])}
    </div>
  {/each}
  {#each form.keys('definitions') as name, index (index)}
    <div class="fields">
      <NameField group="definitions" label="Definition" {name} />
      <Field label="Formula of {name}" path={['definitions', name]} />
      {@render remove(name, ['definitions', name])}
    </div>
  {/each}
  <div class="row additions">
    {#each Object.entries(additions) as [kind, add] (kind)}
      <button class="quiet" aria-label="Add a {kind}" disabled={!add} onclick={add}><Plus />{kind}</button>
    {/each}
  </div>
</Section>

<style>
  .additions {
    gap: 0 4px;
    margin: -2px -7px -6px;
  }
  button {
    text-transform: capitalize;
  }
</style>
