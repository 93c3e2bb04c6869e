<script lang="ts">
  import Choice from '../../ui/Choice.svelte';
  import { withoutTolerance, withTolerance } from './accuracy-edits';
  import Alternative from './Alternative.svelte';
  import Field from './Field.svelte';
  import { form } from './form.svelte';
  import { LIST_HINT } from './notation';
  import Section from './Section.svelte';
  import { isOn } from './shape';
  import Steps from './Steps.svelte';

  const MODES = [
    [true, 'A tolerance'],
    [false, 'Steps and a grid'],
  ] as const;
  const GRIDS: [string, string][] = [
    ['n', 'One grid'],
    ['refine', 'Several grids'],
  ];
  const DEALIASING = [
    [undefined, 'None'],
    [true, '⅔ rule'],
    [2, 'Padding'],
  ] as const;

  const dealias = $derived.by(() => {
    const word = form.word('domain.dealias', 'false');
    return isOn(word) ? true : ['false', 'no', 'off'].includes(word) ? undefined : 2;
  });

  function convertGrid(value: unknown, key: string): unknown {
    if (key === 'n') return Array.isArray(value) ? value.at(-1) : 128;
    return typeof value === 'number' && value % 8 === 0 && value >= 32 ? [8, 4, 2, 1].map((by) => value / by) : [value];
  }
</script>

{#snippet intervals(path: string[], key: string)}
  {#if key === 'n'}
    <Field
      label="Intervals n"
      {path}
      notation="oneOrMany"
      fallback={form.hasTolerance ? 'automatic' : undefined}
      number
      hint={form.shape.axes.length > 1 ? 'One number, or one per axis.' : ''}
    />
  {:else}
    <Field label="Values of n" {path} notation="many" hint={LIST_HINT} span={2} />
  {/if}
{/snippet}

<Section title="Accuracy">
  <div class="fields">
    <Choice
      label="Set by"
      layout="above"
      options={MODES}
      bind:value={() => form.hasTolerance, (on) => form.update(on ? withTolerance : withoutTolerance)}
    />
    {#if form.hasTolerance}
      <Field
        label="Tolerance"
        path="error.tolerance"
        hint="The error wanted. KG Lab chooses the steps and the grid."
        number
        span={2}
      />
      <Field label="Budget (s)" path="error.budget" fallback={600} span={0.9} />
    {/if}
  </div>
  {#if !form.hasTolerance || form.has('time.steps') || form.has('time.step')}
    <div class="fields"><Steps group="time" /></div>
  {/if}
  <div class="fields">
    {#if form.hasTolerance && !form.has('domain.refine')}
      {@render intervals(['domain', 'n'], 'n')}
    {:else}
      <Alternative label="Grid" group="domain" convert={convertGrid} options={GRIDS} children={intervals} />
    {/if}
    <Choice
      label="Dealiasing"
      layout="above"
      options={DEALIASING}
      bind:value={() => dealias, (next) => form.replace('domain.dealias', next)}
    />
    {#if dealias === 2}
      <Field label="Padding factor" path="domain.dealias" hint="2 is exact for cubics." number />
    {/if}
  </div>
</Section>
