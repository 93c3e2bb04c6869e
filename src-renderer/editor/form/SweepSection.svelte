<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import X from '@lucide/svelte/icons/x';
  import IconButton from '../../ui/IconButton.svelte';
  import Field from './Field.svelte';
  import { form } from './form.svelte';
  import GroupProblems from './GroupProblems.svelte';
  import Section from './Section.svelte';

  const id = $props.id();
  const SUGGESTED = ['equation.f', 'domain.boundary', 'domain.dealias', 'initial.u', 'initial.v'];
  let wanted = $state('');

  function add(event: SubmitEvent): void {
    event.preventDefault();
    const path = wanted.trim();
    const value = form.get(path);
    if (!form.keys('sweep').includes(path)) form.set(['sweep', path], value === undefined ? [] : [value]);
    wanted = '';
  }
</script>

<Section title="Sweep">
  <p class="muted small">
    Press <Layers aria-label="the sweep button" /> in any number to try several values of it. Every combination runs.
  </p>
  <GroupProblems path="sweep" />
  {#each form.keys('sweep') as path (path)}
    <div class="fields">
      <Field label="Values of {path}" path={['sweep', path]} notation="many" />
      <IconButton icon={X} label="Stop sweeping {path}" onclick={() => form.set(['sweep', path], undefined)} />
    </div>
  {/each}
  <form class="fields" onsubmit={add}>
    <label class="above grow">
      <span>Or sweep any field, by its path</span>
      <input type="text" list={id} placeholder="equation.f" spellcheck="false" bind:value={wanted} />
    </label>
    <datalist {id}>
      {#each SUGGESTED as path (path)}<option value={path}></option>{/each}
    </datalist>
    <button disabled={wanted.trim() === ''}>Add an axis</button>
  </form>
</Section>

<style>
  p :global(svg) {
    vertical-align: middle;
  }
</style>
