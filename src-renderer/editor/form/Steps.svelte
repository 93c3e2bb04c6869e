<script lang="ts">
  import Alternative from './Alternative.svelte';
  import Field from './Field.svelte';
  import { form } from './form.svelte';
  import { LIST_HINT } from './notation';

  /** `time`, or a method with steps of its own. */
  let { group }: { group: string } = $props();

  /** Counts and sizes are each the time span over the other. */
  function convert(value: unknown, key: string): unknown {
    const span = Number(form.get('time.end')) - Number(form.get('time.start') ?? 0);
    if (Array.isArray(value)) return value.map((each) => convert(each, key));
    if (typeof value !== 'number' || !(span > 0 && value > 0)) return '';
    return key === 'step' ? span / value : Math.max(1, Math.round(span / value));
  }
</script>

<Alternative
  label="Steps given by"
  {group}
  {convert}
  options={[
    ['steps', 'Number'],
    ['step', 'Size τ'],
  ]}
>
  {#snippet children(path, key)}
    <Field
      label={key === 'steps' ? 'Steps' : 'Step size'}
      {path}
      notation="oneOrMany"
      number={typeof form.get(path) !== 'object'}
      span={2}
      fallback={form.hasTolerance && group === 'time' ? 'automatic' : undefined}
      hint={form.hasTolerance
        ? 'The tolerance may call for shorter steps than these.'
        : group === 'time'
          ? `Several values make a convergence study. ${LIST_HINT}`
          : ''}
    />
  {/snippet}
</Alternative>
