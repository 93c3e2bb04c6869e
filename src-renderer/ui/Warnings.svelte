<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  interface Props {
    warnings: string[];
    /** Shown under a warning that ends in a key and a value to paste into the study. */
    remedy?: Snippet<[key: string, value: unknown]>;
  }
  let { warnings, remedy }: Props = $props();

  function pasteIn(warning: string): { text: string; key: string; value: unknown } | null {
    const [text, key, json = ''] = /"(\w+)": ([[{].*)$/.exec(warning) ?? [];
    try {
      return text ? { text, key, value: JSON.parse(json) } : null;
    } catch {
      return null;
    }
  }

  const SHOWN = 3;
  let all = $state(false);
</script>

{#if warnings.length > 0}
  <ul aria-label="Warnings">
    {#each all ? warnings : warnings.slice(0, SHOWN) as warning, index (index)}
      {@const paste = pasteIn(warning)}
      <li>
        <TriangleAlert />
        <div class="grow">
          {paste ? warning.slice(0, -paste.text.length) : warning}
          {#if paste}<code>{paste.text}</code>{@render remedy?.(paste.key, paste.value)}{/if}
        </div>
      </li>
    {/each}
    {#if warnings.length > SHOWN}
      <li><button onclick={() => (all = !all)}>{all ? 'Show fewer' : `Show all ${warnings.length}`}</button></li>
    {/if}
  </ul>
{/if}

<style>
  ul {
    display: grid;
    gap: 6px;
    padding: 9px 14px;
    border-radius: 10px;
    background: var(--warn-soft);
  }
  li {
    display: flex;
    gap: 9px;
    overflow-wrap: anywhere;
  }
  code {
    display: block;
    margin-block: 6px;
    padding: 6px 8px;
    border-radius: 6px;
    background: var(--surface);
    user-select: all;
  }
  li > :global(svg) {
    margin-top: 2px;
    color: var(--warn);
  }
</style>
