<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import IconButton from '../../ui/IconButton.svelte';
  import { freeName } from './document';
  import Field from './Field.svelte';
  import { form } from './form.svelte';
  import NameField from './NameField.svelte';
  import Section from './Section.svelte';

  const names = $derived(form.keys('parameters'));
</script>

<Section title="Equation">
  {#snippet actions()}
    <button class="quiet" onclick={() => form.set(['parameters', freeName(names, 'a', 'b', 'g', 'k', 'p')], 1)}>
      <Plus />Add a parameter
    </button>
  {/snippet}
  <div class="fields">
    <Field label="Right-hand side f(u, x, t)" path="equation.f" span={2.6} />
    <Field label="Mass m" path="equation.mass" fallback={0} number span={0.8} />
    <Field label="Speed c" path="equation.speed" fallback={1} number span={0.8} />
  </div>
  {#each names as name, index (index)}
    <div class="fields">
      <NameField group="parameters" {name} />
      <Field label="Value of {name}" path={['parameters', name]} number />
      <IconButton icon={X} label="Remove {name}" onclick={() => form.replace(['parameters', name], undefined)} />
    </div>
  {/each}
</Section>
