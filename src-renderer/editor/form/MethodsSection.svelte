<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { METHODS } from '../../../src-solver/methods/list';
  import IconButton from '../../ui/IconButton.svelte';
  import { freeName, valueAt } from './document';
  import Field from './Field.svelte';
  import { form } from './form.svelte';
  import GroupProblems from './GroupProblems.svelte';
  import ListedMethod from './ListedMethod.svelte';
  import OwnSteps from './OwnSteps.svelte';
  import Section from './Section.svelte';

  const entries = $derived(form.get('methods') ? form.list('methods') : form.hasTolerance ? [] : ['c_lie']);

  function add(scheme: object): void {
    const taken = entries.map((entry) => valueAt(entry, 'name'));
    form.set('methods', [...entries, { name: freeName(taken, 'mine'), ...scheme }]);
  }
</script>

<Section title="Methods">
  <GroupProblems path="methods" />
  {#if form.hasTolerance}
    <p class="muted small">With none ticked, KG Lab takes bm02 or c_lie4, whichever is cheaper for these data.</p>
  {/if}
  <ul data-path="methods">
    {#each METHODS as method (method.id)}<ListedMethod {method} {entries} />{/each}
  </ul>
  {#each entries as entry, index (index)}
    {@const path = `methods.${index}`}
    {#if valueAt(entry, 'trigonometric') || valueAt(entry, 'splitting')}
      <div class="fields own">
        <Field label="Your method’s name" path="{path}.name" notation="text" span={1.2} />
        {#if valueAt(entry, 'trigonometric')}
          <Field label="Filter φ(z)" path="{path}.trigonometric.phi" />
          <Field label="Filter ψ₁(z)" path="{path}.trigonometric.psi1" />
        {:else}
          <Field label="Kicks" path="{path}.splitting.kicks" notation="many" hint="One more kick than drifts." />
          <Field label="Drifts" path="{path}.splitting.drifts" notation="many" />
        {/if}
        <IconButton icon={X} label="Remove {valueAt(entry, 'name')}" onclick={() => form.replace(path, undefined)} />
      </div>
      <GroupProblems path="{path}.splitting" />
      <OwnSteps {index} />
    {/if}
    <GroupProblems {path} />
  {/each}
  <div class="row">
    <button class="quiet" onclick={() => add({ trigonometric: { phi: 'sinc(z)', psi1: 'sinc(z)' } })}>
      <Plus />Your own filters
    </button>
    <button class="quiet" onclick={() => add({ splitting: { kicks: ['1/2', '1/2'], drifts: [1] } })}>
      <Plus />Your own splitting
    </button>
  </div>
</Section>

<style>
  .own {
    padding-top: 10px;
    border-top: 1px solid var(--line);
  }
</style>
