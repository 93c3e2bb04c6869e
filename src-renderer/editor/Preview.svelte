<script lang="ts">
  import { FIELD_OPTIONS, type FieldName, FLAT_SPECTRUM, spectrumPlot } from '../../src-main/figures/plots/fields';
  import { Query } from '../app/query.svelte';
  import { api } from '../app/service';
  import FieldFigures from '../charts/FieldFigures.svelte';
  import Figure from '../charts/Figure.svelte';
  import Choice from '../ui/Choice.svelte';
  import { draft } from './draft.svelte';
  import { form } from './form/form.svelte';

  let { valid }: { valid: boolean } = $props();

  const DECIDING = ['parameters', 'domain', 'initial', 'exact', 'time.start', 'sweep'];
  let field = $state<FieldName>('u');

  const preview = new Query(
    () => [valid, draft.filesVersion, ...DECIDING.map((path) => form.get(path))],
    () => api.preview(draft.current),
    { delay: 200 },
  );
</script>

{#if preview.value}
  {@const { picture, spectrum } = preview.value}
  <FieldFigures
    title="Initial data"
    detail={preview.error ? 'as last valid' : form.get('sweep') ? 'of the first run' : ''}
    {picture}
    {field}
    cuts={[2]}
    height={picture.axes.length === 1 ? 'clamp(150px, 22vh, 260px)' : 'clamp(220px, 32vh, 360px)'}
  >
    {#snippet controls()}<Choice label="Field" layout="unseen" bind:value={field} options={FIELD_OPTIONS} />{/snippet}
  </FieldFigures>
  <Figure
    title="Their spectrum"
    plot={spectrumPlot(spectrum)}
    empty={FLAT_SPECTRUM}
    height="clamp(150px, 22vh, 260px)"
  />
{:else if valid && preview.error && !preview.pending}
  <p class="card muted">There is no preview. {preview.error}</p>
{/if}
