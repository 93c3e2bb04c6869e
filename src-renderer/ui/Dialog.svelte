<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import IconButton from './IconButton.svelte';

  interface Props {
    title: string;
    onclose: () => void;
    /** Receives the function that closes the dialog and gives the focus back. */
    children: Snippet<[() => void]>;
  }
  let { title, onclose, children }: Props = $props();

  let dialog: HTMLDialogElement;
  const close = (): void => dialog.close();

  $effect(() => {
    dialog.showModal();
    dialog.querySelector('input')?.select();
  });
</script>

<dialog bind:this={dialog} class="card" aria-label={title} {onclose}>
  <div class="stack">
    <div class="row">
      <h2 class="grow">{title}</h2>
      <IconButton icon={X} label="Close" onclick={close} />
    </div>
    {@render children(close)}
  </div>
</dialog>

<style>
  dialog {
    width: 520px;
    padding: 18px 22px 22px;
    box-shadow: var(--shadow);
    color: inherit;
    overflow-wrap: anywhere;
  }
  dialog::backdrop {
    background: rgb(10 14 22 / 45%);
  }
</style>
