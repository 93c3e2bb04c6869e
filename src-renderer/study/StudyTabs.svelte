<script lang="ts">
  import type { StudyView } from '../../src-main/api/library';
  import { activity } from '../app/activity.svelte';
  import SweepView from '../sweep/SweepView.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import ConvergenceView from './ConvergenceView.svelte';
  import LiveFigures from './LiveFigures.svelte';
  import { memoryOf } from './memory.svelte';
  import RunsView from './RunsView.svelte';
  import SolutionView from './SolutionView.svelte';
  import StudyDetails from './StudyDetails.svelte';

  let { study }: { study: StudyView } = $props();

  const memory = $derived(memoryOf(study.id));
  const names = $derived([
    ...(study.converges ? ['Convergence'] : []),
    ...(study.sweepPaths.length > 0 ? ['Sweep'] : []),
    'Solution',
    'Runs',
    'Details',
  ]);
  const awaitingReference = $derived(
    study.status === 'running' &&
      activity.glimpse?.studyId === study.id &&
      study.position === 0 &&
      study.references.length > 0 &&
      !study.runs.some(({ error }) => error),
  );
  const tab = $derived(names.find((name) => name === memory.tab) ?? names[0]);
</script>

<Tabs label="Views of the study" {names} bind:current={() => tab, (name) => (memory.tab = name)}>
  {#if tab === 'Convergence'}
    {#if awaitingReference}
      <p class="muted">The reference is computed first. The charts then fill in as the runs finish.</p>
    {:else}
      <ConvergenceView {study} />
    {/if}
    <LiveFigures studyId={study.id} />
  {:else if tab === 'Sweep'}
    <SweepView id={study.id} />
    <LiveFigures studyId={study.id} />
  {:else if tab === 'Solution'}
    <SolutionView {study} />
  {:else if tab === 'Runs'}
    <RunsView {study} />
  {:else}
    <StudyDetails {study} />
  {/if}
</Tabs>
