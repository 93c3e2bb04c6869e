<script lang="ts">
  import { activity } from '../app/activity.svelte';
  import FieldFigures from '../charts/FieldFigures.svelte';
  import { FIELDS } from '../../src-main/api/plots/fields';
  import { growingRange } from '../charts/growing-range';
  import { short } from '../../src-main/api/plots/format';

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
