<script lang="ts">
  import { chooseRuns, linksOf } from '../../src-main/figures/compare/choices';
  import { baseOf, type Entrant, type Item, letter, recordOf } from '../../src-main/figures/compare/items';
  import { captionOf, linksOn, substitutions, tabOf, tabsOf } from '../../src-main/figures/compare/tabs';
  import { Query } from '../app/query.svelte';
  import { selection } from '../app/selection.svelte';
  import { api } from '../app/service';
  import Choice from '../ui/Choice.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import Warnings from '../ui/Warnings.svelte';
  import ErrorsTab from './ErrorsTab.svelte';
  import LinkedChoices from './LinkedChoices.svelte';
  import OverTimeTab from './OverTimeTab.svelte';
  import ResultsTab from './ResultsTab.svelte';
  import SolutionsTab from './SolutionsTab.svelte';
  import SweepTab from './SweepTab.svelte';

  /** `caption` is told what an export should say under the charts. */
  let { items, caption = $bindable() }: { items: Item[]; caption: string } = $props();

  const view = $derived(selection.view);
  const { held, own } = $derived(view);
  const links = $derived(linksOf(items));
  const chosen = $derived(chooseRuns(items, links, { held, own }));
  const details = new Query(
    () => chosen,
    (runs) => Promise.all(runs.map((run) => run && api.run(run.id))),
  );
  const entrants = $derived(
    (details.value ?? []).flatMap((run, index): Entrant[] =>
      run && items[index] ? [{ index, item: items[index], run }] : [],
    ),
  );
  const tab = $derived(tabOf(entrants, links, view));
  const onTab = $derived(linksOn(tab, links, view));
  const notes = $derived([
    ...chosen.flatMap((run, index) => (run ? [] : `${letter(index)} has no run left.`)),
    ...(details.error ? [details.error] : details.pending ? [] : substitutions(tab, entrants, links, view)),
  ]);

  $effect(() => {
    caption = captionOf(tab, entrants, links, view);
  });
</script>

{#snippet choices()}<LinkedChoices {tab} {entrants} {links} />{/snippet}

{#if entrants.length > 0}
  <Tabs
    label="What to compare"
    names={tabsOf(entrants, links)}
    bind:current={() => tab, (tab) => selection.show({ tab })}
  >
    {#snippet beside()}
      {#if tab !== 'Errors'}
        <div class="base">
          <Choice
            label="Differences from"
            options={entrants.map(({ index, item }) => [recordOf(item).id, letter(index)] as const)}
            bind:value={() => recordOf(baseOf(entrants, view.base).item).id, (base) => selection.show({ base })}
          />
        </div>
      {/if}
    {/snippet}
    {#if tab === 'Sweep'}
      <SweepTab {entrants} {links} {notes} {choices} />
    {:else if tab === 'Errors'}
      <ErrorsTab {entrants} {notes} {choices} />
    {:else if tab === 'Solutions'}
      {#if onTab.length > 0}<div class="row loose">{@render choices()}</div>{/if}
      <SolutionsTab {entrants} {notes} />
    {:else if tab === 'Over time'}
      <OverTimeTab {entrants} {notes} {choices} />
    {:else}
      <ResultsTab {entrants} {notes} {choices} />
    {/if}
  </Tabs>
{:else}
  <Warnings warnings={notes} />
{/if}

<style>
  .base {
    padding-bottom: 4px;
  }
</style>
