<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open';
  import Columns from '@lucide/svelte/icons/columns-2';
  import House from '@lucide/svelte/icons/house';
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import Library from '@lucide/svelte/icons/library';
  import Moon from '@lucide/svelte/icons/moon';
  import SquarePen from '@lucide/svelte/icons/square-pen';
  import Sun from '@lucide/svelte/icons/sun';
  import IconButton from '../ui/IconButton.svelte';
  import { COMMANDS, keysOf } from './commands';
  import { link, route } from './route.svelte';
  import { selection } from './selection.svelte';
  import Shortcuts from './Shortcuts.svelte';
  import { theme } from './theme.svelte';

  const PLACES = [
    ['start', House],
    ['editor', SquarePen],
    ['library', Library],
    ['compare', Columns],
    ['help', BookOpen],
  ] as const;

  let showsKeys = $state(false);
</script>

<header>
  <span class="brand">KG Lab</span>
  <nav aria-label="Main">
    {#each PLACES as [screen, Icon] (screen)}
      <a
        href={link(screen)}
        aria-current={route.screen === screen ? 'page' : undefined}
        title={keysOf(COMMANDS[screen])}
      >
        <Icon />{COMMANDS[screen].label}
        {#if screen === 'compare' && selection.ids.length > 0}<b aria-hidden="true">{selection.ids.length}</b>{/if}
      </a>
    {/each}
  </nav>
  <IconButton
    icon={theme.name === 'dark' ? Sun : Moon}
    label={theme.name === 'dark' ? 'Light theme' : 'Dark theme'}
    onclick={COMMANDS.theme.act}
  />
  <IconButton icon={Keyboard} label="Shortcuts" onclick={() => (showsKeys = true)} />
</header>
{#if showsKeys}<Shortcuts onclose={() => (showsKeys = false)} />{/if}

<style>
  header {
    display: flex;
    flex: none;
    flex-direction: column;
    align-items: center;
    gap: 10px;
    width: 76px;
    padding: 24px 6px 14px;
    border-right: 1px solid var(--line);
    background: var(--surface);
  }
  .brand {
    margin-bottom: 8px;
    font-size: 14.5px;
    font-weight: 700;
    letter-spacing: -0.02em;
  }
  nav {
    flex: 1;
    width: 100%;
  }
  a {
    position: relative;
    display: flex;
    flex-direction: column;
    align-items: center;
    gap: 4px;
    margin-bottom: 4px;
    padding: 9px 0 7px;
    border-radius: 9px;
    color: var(--muted);
    font-size: 11.5px;
    font-weight: 500;
    text-decoration: none;
  }
  a:hover {
    background: var(--sunken);
  }
  a[aria-current] {
    background: var(--accent-soft);
    color: var(--accent);
  }
  header :global(.lucide) {
    width: 18px;
    height: 18px;
  }
  b {
    position: absolute;
    top: 3px;
    right: 6px;
    padding: 0 5px;
    border-radius: 8px;
    background: var(--accent);
    color: var(--on-accent);
    font-size: 10.5px;
  }
</style>
