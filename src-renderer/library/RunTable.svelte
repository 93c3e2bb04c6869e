<script lang="ts">
  import type { RunSummary } from '../../src-main/api/records';
  import { date, gridText, NORM_NAMES, scientific, short, sweepText } from '../../src-main/figures/plots/format';
  import { runLabel } from '../../src-main/figures/plots/runs';
  import { link } from '../app/route.svelte';
  import MethodName from '../charts/MethodName.svelte';
  import RunStatus from '../run/RunStatus.svelte';
  import SelectBox from '../ui/SelectBox.svelte';
  import SortHeader from '../ui/SortHeader.svelte';
  import NameCell from './NameCell.svelte';
  import RowActions from './RowActions.svelte';
  import { browsing } from './state.svelte';

  let { rows }: { rows: RunSummary[] } = $props();

  const HEADERS = [
    ['Name', 'name', false],
    ['Method', 'method', false],
    ['Steps', 'steps', true],
    ['Error', 'error', true],
    ['Seconds', 'seconds', true],
    ['Status', 'status', false],
    ['Created', 'created', false],
  ] as const;

  const detailOf = (run: RunSummary): string =>
    [run.name && run.studyName, `n = ${gridText(run.n)}`, sweepText(run.sweep)].filter(Boolean).join(', ');
</script>

<table aria-label="Runs">
  <thead>
    <tr>
      <th><span class="unseen">Select</span></th>
      {#each HEADERS as [label, key, number] (key)}
        <SortHeader {label} {key} {number} bind:sorting={browsing.sorting} />
      {/each}
      <th><span class="unseen">Actions</span></th>
    </tr>
  </thead>
  <tbody>
    {#each rows as run (run.id)}
      <tr>
        <td><SelectBox item={{ id: run.id, label: runLabel(run), studyId: run.studyId }} /></td>
        <NameCell item={run} href={link('run', run.id)} name={run.name || run.studyName} detail={detailOf(run)} />
        <td><p class="clip"><MethodName method={run.method} /></p></td>
        <td class="number">{run.steps}</td>
        <td class="number" title="In the norm {NORM_NAMES[run.norm]}">{scientific(run.error?.[run.norm])}</td>
        <td class="number">{short(run.seconds, 2)}</td>
        <td><RunStatus {run} /></td>
        <td class="narrow muted small">{date(run.created)}</td>
        <td class="narrow"><RowActions item={run} label={runLabel(run)} /></td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  p {
    max-width: 150px;
  }
</style>
