<script lang="ts">
  import type { ListedStudy } from '../../src-main/api/library';
  import { date } from '../../src-main/figures/plots/format';
  import { activity } from '../app/activity.svelte';
  import { link } from '../app/route.svelte';
  import SelectBox from '../ui/SelectBox.svelte';
  import SortHeader from '../ui/SortHeader.svelte';
  import Status from '../ui/Status.svelte';
  import CompareToggle from './CompareToggle.svelte';
  import { studyItem } from './items';
  import NameCell from './NameCell.svelte';
  import { endText, gridsText, sweptText, whenText } from './outline';
  import RowActions from './RowActions.svelte';
  import { browsing } from './state.svelte';
  import type { Ticks } from './ticks.svelte';

  let { rows, ticks, stale }: { rows: ListedStudy[]; ticks: Ticks; stale: boolean } = $props();

  const methodsText = (methods: string[]): string =>
    methods.length > 2 ? `${methods[0]} and ${methods.length - 1} more` : methods.join(', ');
</script>

<table aria-label="Studies">
  <thead>
    <tr>
      <th class="narrow" inert={stale}><SelectBox {ticks} /></th>
      <SortHeader label="Name" key="name" bind:sorting={browsing.sorting} />
      <th>Grid and end</th>
      <th>Runs</th>
      <th>Status</th>
      <SortHeader label="Created" key="created" bind:sorting={browsing.sorting} />
      <th><span class="unseen">Actions</span></th>
    </tr>
  </thead>
  <tbody inert={stale}>
    {#each rows as study (study.id)}
      {@const { id, name, outline } = study}
      <tr>
        <td><SelectBox {ticks} item={studyItem(study)} /></td>
        <NameCell
          item={study}
          href={link('study', id)}
          {name}
          details={outline ? [sweptText(outline), `${outline.space}, ${outline.equation}`, outline.boundary] : []}
          stage="{study.status} {study.finishedCount > 0}"
        />
        <td class="narrow">
          {#if outline}
            <p class="clip" title={gridsText(outline)}>{gridsText(outline)}</p>
            <p class="clip muted small">{endText(outline)}</p>
          {/if}
        </td>
        <td class="narrow">
          {activity.runsText(study)}
          <p class="clip muted small" title={study.methods.join(', ')}>{methodsText(study.methods)}</p>
        </td>
        <td class="status">
          <Status status={study.status} doubted={study.doubtedCount} diverged={study.divergedCount} />
        </td>
        <td class="narrow muted small" title={date(study.created)}>{whenText(study.created)}</td>
        <td class="narrow">
          <RowActions item={study} label={name} ondelete={() => ticks.set([id], false)}>
            <CompareToggle item={studyItem(study)} />
          </RowActions>
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  p {
    max-width: 130px;
  }
  .status :global(.tag) {
    display: inline-block;
    width: max-content;
    max-width: 130px;
    white-space: normal;
  }
</style>
