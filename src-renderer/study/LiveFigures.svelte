<script lang="ts">
  import { FIELDS } from '../../src-main/figures/plots/fields';
  import { short } from '../../src-main/figures/plots/format';
  import { activity } from '../app/activity.svelte';
  import FieldFigures from '../charts/FieldFigures.svelte';
  import { growingRange } from '../charts/growing-range';

  let { studyId, height }: { studyId: string; height?: string } = $props();

  const glimpse = $derived(
    activity.glimpse?.studyId === studyId && activity.progressOf(studyId) ? activity.glimpse : null,
  );
  const rangeOf = growingRange();
</script>

{#if glimpse}
  {@const { method, picture, runId } = glimpse}
  <div class="columns">
    {#each FIELDS as field (field)}
      <FieldFigures
        title="Live {field}"
        detail="{method}, t = {short(picture.time)}"
        {picture}
        {field}
        range={rangeOf(runId + field, picture[field])}
        {height}
      />
    {/each}
  </div>
{/if}
