<script lang="ts" generics="Name extends string">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    names: readonly Name[];
    current: Name;
    /** Controls at the end of the row of tabs. */
    beside?: Snippet;
    children: Snippet;
  }
  let { label, names, current = $bindable(), beside, children }: Props = $props();
  const id = $props.id();

  function move(event: KeyboardEvent): void {
    const step = { ArrowLeft: names.length - 1, ArrowRight: 1 }[event.key];
    if (!step) return;
    const next = names[(names.indexOf(current) + step) % names.length];
    current = next;
    document.getElementById(`${id}-${next}`)?.focus();
  }
</script>

<div class="bar">
  <div role="tablist" aria-label={label}>
    {#each names as name (name)}
      <button
        role="tab"
        id="{id}-{name}"
        aria-selected={name === current}
        aria-controls="{id}-panel"
        tabindex={name === current ? 0 : -1}
        onclick={() => (current = name)}
        onkeydown={move}
      >
        {name}
      </button>
    {/each}
  </div>
  {@render beside?.()}
</div>
<div class="stack" role="tabpanel" id="{id}-panel" aria-labelledby="{id}-{current}">{@render children()}</div>

<style>
  .bar {
    display: flex;
    align-items: center;
    gap: 12px;
    border-bottom: 1px solid var(--line);
  }
  [role='tablist'] {
    display: flex;
    flex: 1;
    gap: 22px;
  }
  button {
    height: 34px;
    margin-bottom: -1px;
    padding: 0 1px;
    border: 0;
    border-bottom: 2px solid transparent;
    border-radius: 0;
    background: none;
    color: var(--muted);
  }
  button:hover,
  button[aria-selected='true'] {
    color: var(--text);
  }
  button[aria-selected='true'] {
    border-color: var(--accent);
  }
</style>
