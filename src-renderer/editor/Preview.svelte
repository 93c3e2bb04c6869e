<script lang="ts">
  import { FLAT_SPECTRUM, spectrumPlot } from '../../src-main/figures/plots/fields';
  import { quantitiesOf } from '../../src-solver/run/quantities';
  import { Query } from '../app/query.svelte';
  import { api } from '../app/service';
  import FieldFigures from '../charts/FieldFigures.svelte';
  import Figure from '../charts/Figure.svelte';
  import QuantityChoice from '../charts/QuantityChoice.svelte';
  import { draft } from './draft.svelte';
  import { form } from './form/form.svelte';
  import { chartHeight } from './chart-height';

  let { valid }: { valid: boolean } = $props();

  const DECIDING = ['parameters', 'definitions', 'equation', 'domain', 'initial', 'exact', 'time.start', 'sweep'];

  const preview = new Query(
    () => [valid, draft.filesVersion, ...DECIDING.map((path) => form.get(path))],
    () => api.preview(draft.current),
    { delay: 200 },
  );
  let chosen = $state('');
</script>

{#if preview.value}
  {@const { picture, spectrum, layer, readings } = preview.value}
  {@const keys = quantitiesOf(picture).map(({ key }) => key)}
  {@const field = keys.includes(chosen) ? chosen : keys[0]}
  {@const height = chartHeight(picture.axes.length)}
  {#if readings.length > 0 && !preview.error}
    <ul class="card stack small" aria-label="How the data were read">
      {#each readings as reading, index (index)}<li>{reading}</li>{/each}
    </ul>
  {/if}
  <FieldFigures
    title="Initial data"
    detail={preview.error ? 'last valid' : form.get('sweep') ? 'first run' : ''}
    {picture}
    {field}
    cuts={[2]}
    {height}
  >
    {#snippet controls()}
      <QuantityChoice
        label="Field to preview"
        layout="unseen"
        fields={picture.fields}
        formulas={false}
        bind:value={() => field, (key) => (chosen = key)}
      />
    {/snippet}
  </FieldFigures>
  {#if layer}<FieldFigures
      title="Absorbing layer"
      picture={layer}
      field="σ"
      label="damping σ"
      cuts={[2]}
      {height}
    />{/if}
  <Figure
    title="Spectrum of the initial data"
    plot={spectrumPlot(spectrum)}
    empty={FLAT_SPECTRUM}
    height={chartHeight(1)}
  />
{:else if valid && preview.error && !preview.pending}
  <p class="card muted">There is no preview. {preview.error}</p>
{/if}

<style>
  ul {
    gap: 6px;
    padding-block: 10px;
    overflow-wrap: anywhere;
  }
</style>
