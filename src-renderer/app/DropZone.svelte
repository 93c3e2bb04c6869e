<script lang="ts">
  import { openFiles } from './files';

  let over = $state(false);

  const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

  function hover(event: DragEvent): void {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    over = true;
  }

  function drop(event: DragEvent): void {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    event.stopPropagation();
    over = false;
    void openFiles([...(event.dataTransfer?.files ?? [])]);
  }
</script>

<svelte:window ondragover={hover} ondragleave={(event) => (over &&= !!event.relatedTarget)} ondropcapture={drop} />

{#if over}<div>Drop a study file, its data files, or a bundle</div>{/if}

<style>
  div {
    position: fixed;
    inset: 12px;
    z-index: 40;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: 14px;
    background: var(--accent-soft);
    color: var(--accent);
    font-size: 18px;
    opacity: 0.94;
    pointer-events: none;
  }
</style>
