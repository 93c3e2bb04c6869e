<script lang="ts">
  import type { RunDetail } from '../../src-main/api/records';
  import { Query } from '../app/query.svelte';
  import { api } from '../app/service';
  import DifferenceFigures from './DifferenceFigures.svelte';

  let { run }: { run: RunDetail } = $props();

  const query = new Query(() => run.id, api.errorField);
  const field = $derived(query.value);
</script>

{#if field?.comparable}
  <DifferenceFigures noun="Error" picture={field.picture} doubted={run.doubts.length > 0} />
{:else if field || query.error}
  <p class="card muted">There is no picture of the error. {field?.reason ?? query.error}</p>
{/if}
