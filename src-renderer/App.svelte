<script lang="ts">
  import { messageOf } from '../src-main/figures/plots/format';
  import { onShortcut } from './app/commands';
  import DropZone from './app/DropZone.svelte';
  import Notices from './app/Notices.svelte';
  import Queue from './app/Queue.svelte';
  import Rail from './app/Rail.svelte';
  import ResumeOffer from './app/ResumeOffer.svelte';
  import { route } from './app/route.svelte';
  import ComparePage from './compare/ComparePage.svelte';
  import LibraryPage from './library/LibraryPage.svelte';
  import RunPage from './run/RunPage.svelte';
  import StartPage from './start/StartPage.svelte';
  import StudyPage from './study/StudyPage.svelte';
  import Empty from './ui/Empty.svelte';

  /** The keyboard goes on from the new screen, not from the link that led there. */
  function takeFocus(main: HTMLElement): void {
    main.focus();
  }

  let firstClickedOn = '';
  /** The second click of a double click on Run must not press whatever the next page has in its place. */
  function dropStrayClick(event: MouseEvent): void {
    if (event.detail <= 1) firstClickedOn = location.hash;
    else if (location.hash !== firstClickedOn) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
  }
</script>

<svelte:window onkeydowncapture={onShortcut} onclickcapture={dropStrayClick} />

<div class="window">
  <Rail />
  <div class="content">
    <ResumeOffer />
    {#key `${route.screen}/${route.id}`}
      <main tabindex="-1" {@attach takeFocus}>
        <svelte:boundary onerror={(error) => console.error(error)}>
          {#if route.screen === 'editor'}
            {#await import('./editor/EditorPage.svelte') then { default: EditorPage }}<EditorPage />{/await}
          {:else if route.screen === 'help'}
            {#await import('./help/HelpPage.svelte') then { default: HelpPage }}<HelpPage />{/await}
          {:else if route.screen === 'library'}
            <LibraryPage />
          {:else if route.screen === 'compare'}
            <ComparePage />
          {:else if route.screen === 'study'}
            <StudyPage id={route.id} />
          {:else if route.screen === 'run'}
            <RunPage id={route.id} />
          {:else}
            <StartPage />
          {/if}
          {#snippet failed(error, reset)}
            <div class="page">
              <Empty title="This screen could not be drawn" text={messageOf(error)}>
                <button onclick={reset}>Try again</button>
              </Empty>
            </div>
          {/snippet}
        </svelte:boundary>
      </main>
    {/key}
    <Queue />
  </div>
</div>
<Notices />
<DropZone />

<style>
  .window {
    display: flex;
    height: 100vh;
  }
  .content {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  main {
    position: relative;
    flex: 1;
    overflow: auto;
    outline: none;
    /* What has the focus stays clear of the sticky bars. */
    scroll-padding-block: 72px;
  }
</style>
