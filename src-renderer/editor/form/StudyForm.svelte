<script lang="ts">
  import type { BackendId } from '../../../src-solver/backends/space';
  import Choice from '../../ui/Choice.svelte';
  import { draft } from '../draft.svelte';
  import AccuracySection from './AccuracySection.svelte';
  import DomainSection from './DomainSection.svelte';
  import EquationSection from './EquationSection.svelte';
  import ErrorsSection from './ErrorsSection.svelte';
  import Field from './Field.svelte';
  import InitialSection from './InitialSection.svelte';
  import Keyword from './Keyword.svelte';
  import MethodsSection from './MethodsSection.svelte';
  import RecordingSection from './RecordingSection.svelte';
  import Section from './Section.svelte';
  import SweepSection from './SweepSection.svelte';

  const BACKENDS: [BackendId | undefined, string][] = [
    [undefined, 'SIMD (fast)'],
    ['fftjs', 'fft.js (for cross-checks)'],
  ];
</script>

<div class="card row"><Field label="Name of the study" path="name" notation="text" fallback="" /></div>
<EquationSection />
<DomainSection />
<InitialSection />
<Section title="Time">
  <div class="fields">
    <Field label="Start" path="time.start" fallback={0} number />
    <Field label="End" path="time.end" number />
  </div>
</Section>
<AccuracySection />
<MethodsSection />
<ErrorsSection />
<RecordingSection />
<SweepSection />
<Section title="More">
  <div class="fields"><Field label="Description" path="description" notation="text" fallback="" /></div>
  <div class="fields">
    <Keyword
      label="Published points to offer"
      path="published"
      options={[
        ['', 'None'],
        ['rough', 'The paper’s rough data'],
        ['smooth', 'The paper’s smooth data'],
      ]}
    />
    <Choice label="Back end" layout="above" options={BACKENDS} bind:value={draft.options.backend} />
  </div>
  <label class="inline">
    <input type="checkbox" bind:checked={() => draft.options.fresh ?? false, (on) => (draft.options.fresh = on)} />
    Compute afresh, reusing no saved run
  </label>
</Section>
