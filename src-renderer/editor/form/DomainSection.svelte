<script lang="ts">
  import { AXIS_NAMES } from '../../../src-solver/spectral/grid';
  import Choice from '../../ui/Choice.svelte';
  import Alternative from './Alternative.svelte';
  import Field from './Field.svelte';
  import Flag from './Flag.svelte';
  import { form } from './form.svelte';
  import GroupProblems from './GroupProblems.svelte';
  import Keyword from './Keyword.svelte';
  import { LIST_HINT } from './notation';
  import Section from './Section.svelte';

  /** More axes with as many intervals each would make a study of seconds one of hours. */
  const MOST_INTERVALS = [Infinity, 256, 64];

  const bounds = $derived(form.list('domain.bounds'));

  function setDimension(dimension: number): void {
    const n = form.get('domain.n');
    const first: unknown = Array.isArray(n) ? n[0] : n;
    const added = dimension > bounds.length;
    form.set(
      'domain.bounds',
      Array.from({ length: dimension }, (_, axis) => bounds[axis] ?? bounds[0] ?? [0, 1]),
    );
    form.set('domain.n', added && typeof first === 'number' ? Math.min(first, MOST_INTERVALS[dimension - 1]) : first);
  }

  function convertGrid(value: unknown, key: string): unknown {
    if (key === 'n') return Array.isArray(value) ? value.at(-1) : 128;
    return typeof value === 'number' && value % 8 === 0 && value >= 32 ? [8, 4, 2, 1].map((by) => value / by) : [value];
  }
</script>

<Section title="Domain">
  <div class="fields">
    <Choice
      label="Dimension"
      layout="above"
      options={[1, 2, 3].map((dimension) => [dimension, `${dimension}D`] as const)}
      bind:value={() => bounds.length, setDimension}
    />
    <Keyword
      label="Boundary"
      path="domain.boundary"
      options={[
        ['dirichlet', 'Dirichlet'],
        ['periodic', 'Periodic'],
        ['neumann', 'Neumann'],
      ]}
    />
    <Flag label="Dealias by the ⅔ rule" path="domain.dealias" fallback={false} />
  </div>
  {#each AXIS_NAMES.slice(0, bounds.length) as name, axis (name)}
    <div class="fields" data-path="domain.bounds.{axis}">
      <Field label="{name} from" path="domain.bounds.{axis}.0" number />
      <Field label="{name} to" path="domain.bounds.{axis}.1" number />
    </div>
    <GroupProblems path="domain.bounds.{axis}" />
  {/each}
  <div class="fields">
    <Alternative
      label="Grid"
      group="domain"
      convert={convertGrid}
      options={[
        ['n', 'One grid'],
        ['refine', 'Refined, for convergence'],
      ]}
    >
      {#snippet children(path, key)}
        {#if key === 'n'}
          <Field
            label="Intervals n"
            {path}
            notation="oneOrMany"
            number
            hint={bounds.length > 1 ? 'One number, or one an axis.' : ''}
          />
        {:else}
          <Field label="Values of n" {path} notation="many" hint={LIST_HINT} span={2} />
        {/if}
      {/snippet}
    </Alternative>
  </div>
</Section>
