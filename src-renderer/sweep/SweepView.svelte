<script lang="ts">
  import type { StudyRecord } from '../../src-main/api/records';
  import { unique } from '../../src-main/figures/plots/collections';
  import { curvePlot, mapPlot } from '../../src-main/figures/plots/sweep';
  import { axesOf, heldValue, runsAt, suitsLog } from '../../src-main/figures/plots/sweep-choices';
  import { type Factor, factorsOf, levelsOf, resultsOf } from '../../src-main/figures/plots/sweep-samples';
  import Figure from '../charts/Figure.svelte';
  import { memoryOf } from '../study/memory.svelte';
  import Choice from '../ui/Choice.svelte';
  import Empty from '../ui/Empty.svelte';

  let { study }: { study: StudyRecord } = $props();

  const choices = $derived(memoryOf(study.id).sweep);
  const factors = $derived(factorsOf(study));
  const results = $derived(resultsOf(study));
  const result = $derived(results.find(({ key }) => key === choices.result) ?? results.at(0));
  const { x, y } = $derived(axesOf(factors, choices));
  const others = $derived(factors.filter((factor) => factor !== x && factor !== y));
  const methods = $derived(unique(study.runs.map(({ method }) => method)));
  const method = $derived(choices.method ?? methods[0]);
  const runs = $derived(runsAt(study.runs, others, choices).filter((run) => !y || run.method === method));

  const numbers = $derived(levelsOf(x, runs).numbers);
  const canLogX = $derived(!y && numbers !== null && numbers[0] > 0);
  const logX = $derived(canLogX && (choices.logX ?? (x.kind === 'resolution' || suitsLog(numbers))));
  const canLog = $derived(runs.every((run) => (result?.of(run) ?? 0) >= 0));
  const log = $derived(canLog && (choices.logResult ?? result?.log ?? false));
  const overSeeds = $derived(others.some((it) => it.kind === 'seed' && heldValue(it, study.runs, choices) === null));

  const named = (list: { key: string; label: string }[]): [string, string][] => list.map((it) => [it.key, it.label]);

  function heldOptions(factor: Factor): [string | null, string][] {
    const values = levelsOf(factor, study.runs).texts.map((text): [string, string] => [text, text]);
    if (factor.kind === 'parameter') return values;
    return [[null, factor.kind === 'seed' ? 'all, as a median' : 'the finest'], ...values];
  }
</script>

{#if result}
  <div class="row loose">
    <Choice
      label="Result"
      options={named(results)}
      bind:value={() => result.key, (key) => Object.assign(choices, { result: key, logResult: undefined })}
    />
    <Choice
      label="Against"
      options={named(factors)}
      bind:value={() => x.key, (key) => Object.assign(choices, { x: key, logX: undefined })}
    />
    {#if factors.length > 1}
      <Choice
        label="And against"
        options={[['', 'nothing: a curve'], ...named(factors.filter((factor) => factor !== x))]}
        bind:value={() => y?.key ?? '', (key) => (choices.y = key)}
      />
    {/if}
    {#if y && methods.length > 1}
      <Choice
        label="Method"
        options={methods.map((name) => [name, name] as const)}
        bind:value={() => method, (name) => (choices.method = name)}
      />
    {/if}
    {#each others as factor (factor.key)}
      <Choice
        label={factor.label}
        options={heldOptions(factor)}
        bind:value={() => heldValue(factor, study.runs, choices), (value) => (choices.held[factor.key] = value)}
      />
    {/each}
  </div>
  {#if runs.length === 0}
    <Empty title="No run has these values" text="Choose others above." />
  {:else}
    <Figure
      title="Sweep"
      height="clamp(280px, 100vh - 380px, 600px)"
      plot={y ? mapPlot(runs, result, x, y, log) : curvePlot(runs, result, x, logX, log)}
    >
      {#snippet controls()}
        {#if canLogX}
          <label class="inline small">
            <input type="checkbox" bind:checked={() => logX, (on) => (choices.logX = on)} />Logarithmic axis
          </label>
        {/if}
        {#if canLog}
          <label class="inline small">
            <input type="checkbox" bind:checked={() => log, (on) => (choices.logResult = on)} />Logarithmic result
          </label>
        {/if}
      {/snippet}
      {#if overSeeds}The median across seeds{y ? '' : ', in a band from the least to the greatest'}.{/if}
      {#if y}In a cell, × marks a run that diverged, ! one that failed, and 0 a zero.{/if}
      Click a {y ? 'cell' : 'point'} to open its run.
    </Figure>
  {/if}
{:else}
  <Empty title="No results yet" text="The chart fills in as the runs finish." />
{/if}
