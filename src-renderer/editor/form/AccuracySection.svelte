<script lang="ts">
  import Choice from '../../ui/Choice.svelte';
  import Alternative from './Alternative.svelte';
  import Field from './Field.svelte';
  import { form } from './form.svelte';
  import { LIST_HINT } from './notation';
  import Section from './Section.svelte';
  import { isOn } from './shape';
  import Steps from './Steps.svelte';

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

<Section title="Accuracy">
  <div class="fields"><Steps group="time" /></div>
  <div class="fields">
    <Alternative
      label="Grid"
      group="domain"
      convert={convertGrid}
      options={[
        ['n', 'One grid'],
        ['refine', 'Several grids'],
      ]}
    >
      {#snippet children(path, key)}
        {#if key === 'n'}
          <Field
            label="Intervals n"
            {path}
            notation="oneOrMany"
            number
            hint={form.shape.axes.length > 1 ? 'One number, or one per axis.' : ''}
          />
        {:else}
          <Field label="Values of n" {path} notation="many" hint={LIST_HINT} span={2} />
        {/if}
      {/snippet}
    </Alternative>
    <Choice
      label="Dealiasing"
      layout="above"
      options={DEALIASING}
      bind:value={() => dealias, (next) => form.replace('domain.dealias', next)}
    />
    {#if dealias === 2}
      <Field label="Padding factor" path="domain.dealias" hint="1.5 to 4; 2 is exact for a cubic f." number />
    {/if}
  </div>
</Section>
