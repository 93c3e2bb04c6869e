<script lang="ts">
  import type { RunRecord, StudyRecord } from '../../src-main/api/records';
  import { unique } from '../../src-main/figures/plots/collections';
  import { gridText, NORM_NAMES, pathName, scientific, short, valueText } from '../../src-main/figures/plots/format';
  import { runText } from '../../src-main/figures/plots/runs';
  import { product } from '../../src-solver/spectral/grid';
  import { link } from '../app/route.svelte';
  import MethodName from '../charts/MethodName.svelte';
  import SelectionBar from '../library/SelectionBar.svelte';
  import RunStatus from '../run/RunStatus.svelte';
  import NormChoice from '../ui/NormChoice.svelte';
  import Pager from '../ui/Pager.svelte';
  import SelectBox from '../ui/SelectBox.svelte';
  import SortHeader from '../ui/SortHeader.svelte';
  import { memoryOf } from './memory.svelte';

  let { study }: { study: StudyRecord } = $props();

  interface Column {
    label: string;
    value: (run: RunRecord) => unknown;
    text: (run: RunRecord) => string;
  }

  const PAGE = 50;
  const memory = $derived(memoryOf(study.id));
  const norm = $derived(memory.norm ?? study.norm);
  let offset = $state(0);
  let sorting = $state<{ sort: string | null; descending: boolean }>({ sort: null, descending: false });

  function column<T>(label: string, value: (run: RunRecord) => T, text: (value: T) => string): Column {
    return { label, value, text: (run) => text(value(run)) };
  }

  const columns = $derived([
    ...study.sweepPaths.map((path) => column(pathName(path), ({ sweep }) => sweep[path], valueText)),
    { label: 'n', value: ({ n }) => product(n), text: ({ n }) => gridText(n) } satisfies Column,
    column('Steps', ({ steps }) => steps, String),
    column('Step τ', ({ step }) => step, short),
    ...(study.runs.some(({ error }) => error)
      ? [column(`Error, ${NORM_NAMES[norm]}`, ({ error }) => error?.[norm], scientific)]
      : []),
    ...unique(study.runs.flatMap(({ observables }) => Object.keys(observables))).map((name) =>
      column(name, ({ observables }) => observables[name], short),
    ),
    column(
      'Seconds',
      ({ seconds }) => seconds,
      (seconds) => short(seconds, 3),
    ),
  ]);

  /** Runs that lack the value come last either way. */
  const sorted = $derived.by(() => {
    const { sort, descending } = sorting;
    if (sort === null) return study.runs;
    const value = sort === 'method' || sort === 'status' ? (run: RunRecord) => run[sort] : columns[Number(sort)].value;
    const present = (run: RunRecord): boolean => value(run) !== null && value(run) !== undefined;
    const order = (a: unknown, b: unknown): number =>
      typeof a === 'number' && typeof b === 'number' ? a - b : valueText(a).localeCompare(valueText(b));
    const ordered = study.runs.filter(present).sort((a, b) => (descending ? -1 : 1) * order(value(a), value(b)));
    return [...ordered, ...study.runs.filter((run) => !present(run))];
  });
  const rows = $derived(sorted.slice(offset, offset + PAGE));
</script>

{#if study.runs.some(({ error }) => error)}
  <div class="row"><NormChoice bind:norm={() => norm, (next) => (memory.norm = next)} /></div>
{/if}
<div class="card flush">
  <table aria-label="Runs">
    <thead>
      <tr>
        <th class="narrow"><span class="unseen">Select</span></th>
        <SortHeader label="Method" key="method" bind:sorting />
        {#each columns as { label }, index (index)}<SortHeader {label} key={String(index)} number bind:sorting />{/each}
        <SortHeader label="Status" key="status" bind:sorting />
      </tr>
    </thead>
    <tbody>
      {#each rows as run (run.id)}
        <tr>
          <td><SelectBox item={{ id: run.id, studyId: study.id, label: `${study.name}: ${runText(run)}` }} /></td>
          <td><a href={link('run', run.id)} aria-label={runText(run)}><MethodName method={run.method} /></a></td>
          {#each columns as { text }, index (index)}<td class="number">{text(run)}</td>{/each}
          <td class="narrow"><RunStatus {run} /></td>
        </tr>
      {/each}
    </tbody>
  </table>
  <Pager bind:offset size={PAGE} shown={rows.length} more={offset + PAGE < sorted.length} total={sorted.length} />
</div>
<SelectionBar />
