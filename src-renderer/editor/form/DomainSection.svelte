<script lang="ts">
  import { isRecord } from '../../../src-solver/study/paths';
  import Choice from '../../ui/Choice.svelte';
  import AxisWalls from './AxisWalls.svelte';
  import { type Geometry, withGeometry } from './domain-edits';
  import Field from './Field.svelte';
  import { form } from './form.svelte';
  import GroupProblems from './GroupProblems.svelte';
  import Section from './Section.svelte';
  import WallData from './WallData.svelte';

  const GEOMETRIES: [Geometry, string][] = [
    [1, '1D'],
    [2, '2D'],
    [3, '3D'],
    ['sphere', 'Sphere'],
  ];
  const BOUNDARIES = [
    ['dirichlet', 'Dirichlet'],
    ['periodic', 'Periodic'],
    ['neumann', 'Neumann'],
    ['by axis', 'By axis and end'],
  ] as const;

  const { axes, isSphere } = $derived(form.shape);
  const geometry = $derived(isSphere ? 'sphere' : (axes.length as Geometry));
  const boundary = $derived(
    isRecord(form.get('domain.boundary')) ? 'by axis' : form.word('domain.boundary', 'dirichlet'),
  );

  function setBoundary(next: string): void {
    const byAxis = Object.fromEntries(axes.map((axis) => [axis, boundary]));
    if (next === 'by axis') form.replace('domain.boundary', byAxis);
    else if (boundary === 'by axis') form.replace('domain.boundary', next);
    else form.set('domain.boundary', next);
  }

  /** A fifth of the shortest side, where that is a plain number. */
  function setLayer(on: boolean): void {
    const sides = form.list('domain.bounds').map((ends) => (Array.isArray(ends) ? ends[1] - ends[0] : NaN));
    const width = Number((Math.min(...sides) / 5).toPrecision(2));
    form.replace('domain.absorb', on ? { width: width > 0 && width < Infinity ? width : 1 } : undefined);
  }
</script>

<Section title="Domain">
  <div class="fields" data-path="domain.boundary">
    <Choice
      label="Dimension"
      layout="above"
      options={GEOMETRIES}
      bind:value={() => geometry, (next) => form.update((document) => withGeometry(document, next))}
    />
    {#if !isSphere}
      <Choice label="Boundary" layout="above" options={BOUNDARIES} bind:value={() => boundary, setBoundary} />
    {/if}
    <label class="inline">
      <input type="checkbox" bind:checked={() => form.has('domain.absorb'), setLayer} />Absorbing layer
    </label>
  </div>
  {#each ['domain.bounds', 'domain.boundary'] as path (path)}<GroupProblems {path} />{/each}
  {#each axes as name, axis (name)}
    <div class="fields" data-path="domain.bounds.{axis}">
      {#if !isSphere || form.get('domain.bounds.0.0') !== 0}
        <Field label="{name} from" path="domain.bounds.{axis}.0" number />
      {/if}
      <Field label={isSphere ? 'Radius' : `${name} to`} path="domain.bounds.{axis}.1" number />
      {#if isSphere}<WallData label="Value at the wall" path="domain.boundary.r.value" />{/if}
    </div>
    <GroupProblems path="domain.bounds.{axis}" />
    {#if isSphere}
      <GroupProblems path="domain.boundary.r" />
    {:else if boundary === 'by axis'}
      <AxisWalls axis={name} />
    {/if}
  {/each}
  {#if boundary === 'by axis' && !isSphere}
    <p class="muted small">
      A value or a slope may depend on t; type <code>exact</code> to take it from the exact solution. A slope is along the
      axis, not outward.
    </p>
  {/if}
  {#if form.has('domain.absorb')}
    <div class="fields">
      <Field label="Width of the layer" path="domain.absorb.width" number />
      <Field label="Strength" path="domain.absorb.strength" fallback="automatic" number />
      <Field label="Sides" path="domain.absorb.sides" notation="oneOrMany" fallback="all, or {axes[0]}+" />
    </div>
  {/if}
</Section>
