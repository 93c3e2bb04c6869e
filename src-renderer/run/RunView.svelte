<script lang="ts">
  import type { RunDetail } from '../../src-main/api/records';
  import { short } from '../../src-main/figures/plots/format';
  import { hasResult } from '../../src-main/figures/plots/runs';
  import { runCaption } from '../../src-main/figures/sheets/run-caption';
  import { showsRun } from '../charts/on-screen';
  import SeriesFigures from '../charts/SeriesFigures.svelte';
  import Doubts from '../ui/Doubts.svelte';
  import Empty from '../ui/Empty.svelte';
  import Facts from '../ui/Facts.svelte';
  import Warnings from '../ui/Warnings.svelte';
  import ErrorField from './ErrorField.svelte';
  import { provenanceFacts, resultFacts } from './facts';
  import Frames from './Frames.svelte';
  import { inputFacts } from './input-facts';
  import MoreFrames from './MoreFrames.svelte';
  import { ownRecording } from './recording';
  import StatisticsTable from './StatisticsTable.svelte';
  import Verify from './Verify.svelte';

  /** The page of a study with one run has listed its doubts already. */
  let { run, listsDoubts = true }: { run: RunDetail; listsDoubts?: boolean } = $props();

  const WITHOUT_RESULT: Record<string, [string, string]> = {
    queued: ['This run has not been computed yet', 'Its solution appears here when it ends.'],
    running: ['This run is being computed', 'Its solution appears here when it ends.'],
    cancelled: ['This run was cancelled', 'Resume its study to compute it.'],
    failed: ['This run failed', 'Resume its study to try again.'],
  };
</script>

{#if run.status === 'diverged'}
  {@const shown = run.frameTimes.length > 0 ? ' Its last frame is the last finite state.' : ''}
  <Warnings warnings={[`This run diverged after t = ${short(run.time, 6)}.${shown}`]} />
{/if}
{#if listsDoubts}<Doubts doubts={run.doubts} />{/if}
{#if !hasResult(run)}
  <Empty title={WITHOUT_RESULT[run.status][0]} text={run.message ?? WITHOUT_RESULT[run.status][1]} />
{:else if run.frameTimes.length > 0}
  <Frames {run} />
  {#if run.error && run.role === 'run'}<ErrorField {run} />{/if}
{:else}
  <MoreFrames {run} />
  <div class="columns"><SeriesFigures recordings={ownRecording(run)} /></div>
{/if}
{#if run.status === 'done'}<Verify {run} />{/if}
{#if hasResult(run)}<StatisticsTable {run} />{/if}
<div
  class="columns"
  style:--least="280px"
  style:--columns="3"
  data-run
  data-caption={runCaption(run)}
  {@attach showsRun(() => run)}
>
  {#if hasResult(run)}<Facts title="Result" facts={resultFacts(run)} />{/if}
  <Facts title="Input" facts={inputFacts(run)} />
  <Facts title="Provenance" facts={provenanceFacts(run)} />
</div>
