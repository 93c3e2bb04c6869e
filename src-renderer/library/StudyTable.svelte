<script lang="ts">
  import type { StudySummary } from '../../src-main/api/records';
  import { date } from '../../src-main/figures/plots/format';
  import { link } from '../app/route.svelte';
  import SelectBox from '../ui/SelectBox.svelte';
  import SortHeader from '../ui/SortHeader.svelte';
  import Status from '../ui/Status.svelte';
  import NameCell from './NameCell.svelte';
  import RowActions from './RowActions.svelte';
  import { browsing } from './state.svelte';

  let { rows }: { rows: StudySummary[] } = $props();

  const methodsText = (methods: string[]): string =>
    methods.length > 3 ? `${methods.slice(0, 2).join(', ')} and ${methods.length - 2} more` : methods.join(', ');
</script>

<table aria-label="Studies">
  <thead>
    <tr>
      <th><span class="unseen">Select</span></th>
      <SortHeader label="Name" key="name" bind:sorting={browsing.sorting} />
      <th>Methods</th>
      <th class="number">Runs</th>
      <th>Status</th>
      <SortHeader label="Created" key="created" bind:sorting={browsing.sorting} />
      <th><span class="unseen">Actions</span></th>
    </tr>
  </thead>
  <tbody>
    {#each rows as study (study.id)}
      {@const { id, name, finishedCount, runCount } = study}
      <tr>
        <td><SelectBox item={{ id, label: name }} /></td>
        <NameCell item={study} href={link('study', id)} {name} detail="{study.dimension}D, f = {study.f}" />
        <td title={study.methods.join(', ')}><p class="clip">{methodsText(study.methods)}</p></td>
        <td class="number">{finishedCount < runCount ? `${finishedCount} of ` : ''}{runCount}</td>
        <td><Status status={study.status} /></td>
        <td class="narrow muted">{date(study.created)}</td>
        <td class="narrow"><RowActions item={study} label={name} /></td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  p {
    max-width: 190px;
  }
</style>
