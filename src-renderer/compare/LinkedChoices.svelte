<!-- One control for each thing that varies within the studies, which picks the run of all of them at once. -->
<script lang="ts">
  import type { ComparisonTab } from '../../src-main/api/compare';
  import { chosenLevel, levelOf, type Link } from '../../src-main/figures/compare/choices';
  import { type Entrant, letter, recordOf, runsOf } from '../../src-main/figures/compare/items';
  import { linksOn, showsAll } from '../../src-main/figures/compare/tabs';
  import { roundedText } from '../../src-main/figures/compare/inputs';
  import { runOptions } from '../../src-main/figures/plots/runs';
  import { selection } from '../app/selection.svelte';
  import Choice from '../ui/Choice.svelte';
  import Slider from '../ui/Slider.svelte';

  let { tab, entrants, links }: { tab: ComparisonTab; entrants: Entrant[]; links: Link[] } = $props();

  const LONGEST_LIST = 60;
  const view = $derived(selection.view);
  const shown = $derived(linksOn(tab, links, view));
  const studies = $derived(entrants.filter(({ item }) => runsOf(item).length > 1));

  /** What it means to choose no level, where that is possible. */
  function unchosen(link: Link): string | null {
    if (showsAll(tab, link, links, view)) return link.kind === 'seed' ? 'all, as a median' : 'all';
    return link.kind === 'resolution' ? 'the finest' : null;
  }

  function hold({ key }: Link, level: string | undefined): void {
    const others = Object.entries(view.held ?? {}).filter(([other]) => other !== key);
    selection.show({ held: Object.fromEntries(level === undefined ? others : [...others, [key, level]]) });
  }

  function setLinked(linked: boolean): void {
    const own = Object.fromEntries(studies.map(({ item, run }) => [recordOf(item).id, run.id]));
    selection.show({ own: linked ? undefined : own });
  }
</script>

{#if view.own}
  {#each shown.length > 0 ? studies : [] as { index, item, run } (index)}
    <Choice
      label="Run of {letter(index)}"
      options={runOptions(runsOf(item), runsOf(item).find(({ id }) => id === run.id) ?? run)}
      bind:value={() => run.id, (id) => selection.show({ own: { ...view.own, [recordOf(item).id]: id } })}
    />
  {/each}
{:else}
  {#each shown as link (link.key)}
    {@const { label, levels } = link}
    {@const none = unchosen(link)}
    {@const level = none ? chosenLevel(link, view) : levelOf(link, view)}
    {#if level !== undefined && !none && levels.length > LONGEST_LIST}
      <Slider
        {label}
        length={levels.length}
        text="{label} = {roundedText(level)}"
        bind:index={() => levels.indexOf(level), (index) => hold(link, levels[index])}
      />
    {:else}
      <Choice
        {label}
        options={[
          ...(none ? [[undefined, none] as const] : []),
          ...levels.map((text) => [text, roundedText(text)] as const),
        ]}
        bind:value={() => level, (next) => hold(link, next)}
      />
    {/if}
  {/each}
{/if}
{#if shown.length > 0 && (studies.length > 1 || view.own)}
  <label class="inline" title="Untick to choose the run of each study by itself">
    <input type="checkbox" bind:checked={() => !view.own, setLinked} />Linked
  </label>
{/if}
