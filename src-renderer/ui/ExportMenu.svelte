<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { tick } from 'svelte';
  import type { ExportFormat } from '../../src-main/api/api';
  import { exportAs } from '../app/files';

  let { id, formats }: { id: string; formats: [ExportFormat, string][] } = $props();

  const NAMES: Record<ExportFormat, string> = {
    csv: 'CSV',
    json: 'JSON',
    npz: 'NumPy',
    mat: 'MATLAB',
    svg: 'SVG',
    pgfplots: 'PGFPlots',
    latex: 'LaTeX',
    study: 'Study file',
    bundle: 'Bundle',
  };

  let open = $state(false);
  let root: HTMLElement;
  let opener: HTMLElement;

  const items = (): HTMLElement[] => [...root.querySelectorAll<HTMLElement>('[role=menuitem]')];

  async function toggle(): Promise<void> {
    if (open) opener.focus();
    open = !open;
    await tick();
    items()[0]?.focus();
  }

  function choose(format: ExportFormat): void {
    void toggle();
    void exportAs([id], format);
  }

  function move(event: KeyboardEvent): void {
    const here = items().indexOf(event.target as HTMLElement);
    const next = { ArrowDown: here + 1, ArrowUp: here - 1, Home: 0, End: -1 }[event.key];
    if (event.key === 'Escape') void toggle();
    if (next === undefined) return;
    event.preventDefault();
    items()
      .at(next % formats.length)
      ?.focus();
  }
</script>

<div class="anchor" bind:this={root} onfocusout={(event) => (open &&= root.contains(event.relatedTarget as Node))}>
  <button bind:this={opener} aria-haspopup="menu" aria-expanded={open} onclick={toggle}><Download />Export</button>
  {#if open}
    <div class="card" role="menu" aria-label="Export" tabindex="-1" onkeydown={move}>
      {#each formats as [format, holds] (format)}
        <button role="menuitem" tabindex="-1" onclick={() => choose(format)}>
          {NAMES[format]} <span class="muted small">{holds}</span>
        </button>
      {/each}
    </div>
  {/if}
</div>

<style>
  .anchor {
    position: relative;
  }
  .card {
    position: absolute;
    top: 36px;
    right: 0;
    z-index: 20;
    display: grid;
    padding: 5px;
    box-shadow: var(--shadow);
    min-width: max-content;
  }
  [role='menuitem'] {
    justify-content: space-between;
    gap: 28px;
    border: 0;
  }
  span {
    font-weight: 400;
  }
</style>
