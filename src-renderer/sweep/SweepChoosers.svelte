<!-- What a sweep's chart shows, against what, and where everything else is held. -->
<script lang="ts">
  import type { Named, SweepControls } from '../../src-main/api/library';
  import { memoryOf } from '../study/memory.svelte';
  import Choice from '../ui/Choice.svelte';
  import LevelChoice from '../ui/LevelChoice.svelte';

  let { id, controls }: { id: string; controls: SweepControls } = $props();

  const choices = $derived(memoryOf(id).sweep);
  const { results, result, factors, x, y, methods, method, held } = $derived(controls);

  const SUMMARIES = { seed: 'all, as a median', resolution: 'the finest' };
  const optionsOf = (list: Named[]): [string, string][] => list.map(({ key, label }) => [key, label]);
</script>

<div class="row loose">
  {#if results.length > 0}
    <Choice
      label="Result"
      options={optionsOf(results)}
      bind:value={() => result, (key) => Object.assign(choices, { result: key, logResult: undefined })}
    />
  {/if}
  <Choice
    label="Against"
    options={optionsOf(factors)}
    bind:value={() => x, (key) => Object.assign(choices, { x: key, logX: undefined })}
  />
  {#if factors.length > 1}
    <Choice
      label="And against"
      options={[['', 'nothing: a curve'], ...optionsOf(factors.filter(({ key }) => key !== x))]}
      bind:value={() => y, (key) => (choices.y = key)}
    />
  {/if}
  {#if y && methods.length > 1}
    <Choice
      label="Method"
      options={methods.map((name) => [name, name] as const)}
      bind:value={() => method, (name) => (choices.method = name)}
    />
  {/if}
  {#each held as { key, label, kind, texts, value } (key)}
    {@const values = kind === 'parameter' ? texts : [null, ...texts]}
    {@const chosen = choices.held[key] === undefined ? value : choices.held[key]}
    <LevelChoice
      {label}
      length={values.length}
      textAt={(at) => values[at] ?? SUMMARIES[kind === 'seed' ? kind : 'resolution']}
      bind:index={() => Math.max(0, values.indexOf(chosen)), (at) => (choices.held[key] = values[at])}
    />
  {/each}
</div>
