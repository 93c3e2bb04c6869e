<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Link } from '../../src-main/figures/compare/choices';
  import type { Entrant } from '../../src-main/figures/compare/items';
  import { sweepSetting } from '../../src-main/figures/compare/sweep-setting';
  import { sweepCharts } from '../../src-main/figures/compare/sweeps';
  import { selection } from '../app/selection.svelte';
  import Choice from '../ui/Choice.svelte';
  import Empty from '../ui/Empty.svelte';
  import Warnings from '../ui/Warnings.svelte';
  import Panels from './Panels.svelte';

  let { entrants, links, notes, choices }: { entrants: Entrant[]; links: Link[]; notes: string[]; choices: Snippet } =
    $props();

  const setting = $derived(sweepSetting(entrants, links, selection.view));

  const named = (list: { key: string; label: string }[]): [string, string][] => list.map((it) => [it.key, it.label]);
</script>

{#if setting}
  {@const { result, results, x, y, xOptions, yOptions, logX, log, overSeeds } = setting}
  {@const charts = sweepCharts(setting, selection.view)}
  <div class="row loose">
    <Choice
      label="Result"
      options={named(results)}
      bind:value={() => result.key, (key) => selection.show({ result: key, logResult: undefined })}
    />
    {#if xOptions.length > 1}
      <Choice
        label="Against"
        options={named(xOptions)}
        bind:value={() => x.key, (key) => selection.show({ x: key, logX: undefined })}
      />
    {/if}
    {#if yOptions.length > 0}
      <Choice
        label="And against"
        options={[['', 'nothing: curves'], ...named(yOptions)]}
        bind:value={() => y?.key ?? '', (key) => selection.show({ y: key })}
      />
    {/if}
    {@render choices()}
    {#if logX !== null}
      <label class="inline">
        <input type="checkbox" bind:checked={() => logX, (on) => selection.show({ logX: on })} />Logarithmic axis
      </label>
    {/if}
    {#if log !== null}
      <label class="inline">
        <input type="checkbox" bind:checked={() => log, (on) => selection.show({ logResult: on })} />Logarithmic result
      </label>
    {/if}
  </div>
  <Warnings warnings={[...notes, ...charts.notes]} />
  <Panels panels={charts.panels} height="clamp(260px, 100vh - 440px, 520px)" />
  <p class="muted small">
    {#if overSeeds}The median across seeds{y ? '' : ', in a band from the least to the greatest'}.{/if}
    {#if y}In a cell, × marks a run that diverged, ! one that failed, and ? one in doubt.{/if}
    Click a {y ? 'cell' : 'point'} to open its run.
  </p>
{:else}
  <Empty title="No results yet" text="The charts fill in as the runs finish." />
{/if}
