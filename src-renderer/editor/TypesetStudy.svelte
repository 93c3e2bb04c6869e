<script lang="ts">
  import Tex from '../ui/Tex.svelte';
  import { studyTex } from './tex/study';

  let { document }: { document: unknown } = $props();

  const { equations, conditions } = $derived(studyTex(document));
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="card muted" role="group" aria-label="Typeset equation" tabindex="0">
  <div class="equations" class:alone={equations.length === 1}>
    {#each equations as tex, index (index)}<Tex {tex} />{/each}
  </div>
  {#each conditions as tex, index (index)}<Tex {tex} />{/each}
</div>

<style>
  /* A long system leaves room for the problems and warnings under it. */
  .card {
    flex: none;
    max-height: 48vh;
    overflow: auto;
    scrollbar-width: thin;
    padding-block: 10px;
    text-align: center;
  }
  .equations {
    margin-bottom: 2px;
    color: var(--text);
    font-size: 15px;
  }
  .alone {
    font-size: 18px;
  }
</style>
