<script lang="ts">
  import { METHODS } from '../../../src-solver/methods/list';
  import type { Norm } from '../../../src-solver/spectral/norms';
  import { isRecord } from '../../../src-solver/study/paths';
  import Choice from '../../ui/Choice.svelte';
  import NormChoice from '../../ui/NormChoice.svelte';
  import Field from './Field.svelte';
  import { form } from './form.svelte';
  import GroupProblems from './GroupProblems.svelte';
  import Keyword from './Keyword.svelte';
  import Section from './Section.svelte';

  const REFERENCES: [string, string][] = [
    ['', 'As the study needs'],
    ['auto', 'Automatic'],
    ['own', 'A run of my choice'],
    ['none', 'None'],
  ];
  const reference = $derived(isRecord(form.get('reference')) ? 'own' : form.word('reference', ''));
  const choose = (kind: string): void => form.replace('reference', kind === 'own' ? {} : kind || undefined);
</script>

<Section title="Errors">
  <div class="fields" data-path="reference">
    {#if !form.hasTolerance || reference}
      <Choice label="Reference" layout="above" options={REFERENCES} bind:value={() => reference, choose} />
    {/if}
    <NormChoice
      layout="above"
      bind:norm={() => form.word('error.norm', 'energy') as Norm, (norm) => form.set('error.norm', norm)}
    />
    <Keyword
      label="Measured"
      path="error.over"
      options={[
        ['end', 'At the end'],
        ['time', 'Largest over time'],
      ]}
    />
  </div>
  <GroupProblems path="reference" />
  {#if reference === 'own'}
    <div class="fields">
      <Keyword
        label="Reference method"
        path="reference.method"
        options={[['', 'Automatic'], ...METHODS.map(({ id }): [string, string] => [id, id])]}
      />
      <Field label="Reference steps" path="reference.steps" fallback="automatic" number />
      <Field label="Reference n" path="reference.n" notation="oneOrMany" fallback="automatic" number />
    </div>
  {/if}
</Section>
