<script lang="ts">
  import type { ListedRun } from '../../src-main/api/library';
  import { date, NORM_NAMES, scientific, short } from '../../src-main/figures/plots/format';
  import { link } from '../app/route.svelte';
  import MethodName from '../charts/MethodName.svelte';
  import RunStatus from '../run/RunStatus.svelte';
  import SelectBox from '../ui/SelectBox.svelte';
  import SortHeader from '../ui/SortHeader.svelte';
  import CompareToggle from './CompareToggle.svelte';
  import { runItem } from './items';
  import NameCell from './NameCell.svelte';
  import { endText, gridsText, pointText, whenText } from './outline';
  import RowActions from './RowActions.svelte';
  import { browsing } from './state.svelte';
  import type { Ticks } from './ticks.svelte';

  let { rows, ticks, stale }: { rows: ListedRun[]; ticks: Ticks; stale: boolean } = $props();

  const HEADERS = [
    ['Name', 'name', false],
    ['Method', 'method', false],
    ['Steps', 'steps', true],
    ['Error', 'error', true],
    ['Seconds', 'seconds', true],
    ['Status', 'status', false],
    ['Created', 'created', false],
  ] as const;

  const detailsOf = ({ name, studyName, sweep, outline }: ListedRun): string[] => [
    pointText(sweep),
    `${gridsText(outline)}, ${endText(outline)}`,
    name && studyName,
  ];
</script>

<table aria-label="Runs">
  <thead>
    <tr>
      <th class="narrow" inert={stale}><SelectBox {ticks} /></th>
      {#each HEADERS as [label, key, number] (key)}
        <SortHeader {label} {key} {number} bind:sorting={browsing.sorting} />
      {/each}
      <th><span class="unseen">Actions</span></th>
    </tr>
  </thead>
  <tbody inert={stale}>
    {#each rows as run (run.id)}
      {@const item = runItem(run)}
      <tr>
        <td><SelectBox {ticks} {item} /></td>
        <NameCell
          item={run}
          href={link('run', run.id)}
          name={run.name || run.studyName}
          details={detailsOf(run)}
          stage={run.status}
        />
        <td><p class="clip"><MethodName method={run.method} /></p></td>
        <td class="number">{run.outline.grids.length > 0 ? run.steps : ''}</td>
        <td class="number" title="In the norm {NORM_NAMES[run.norm]}">{scientific(run.error?.[run.norm])}</td>
        <td class="number">{short(run.seconds, 2)}</td>
        <td><RunStatus {run} /></td>
        <td class="narrow muted small" title={date(run.created)}>{whenText(run.created)}</td>
        <td class="narrow">
          <RowActions item={run} label={item.label} ondelete={() => ticks.set([run.id], false)}>
            <CompareToggle {item} />
          </RowActions>
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  p {
    max-width: 110px;
  }
  td:not(:first-child),
  table :global(th:not(:first-child)) {
    padding-inline: 7px;
  }
</style>
