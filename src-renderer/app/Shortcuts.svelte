<script lang="ts">
  import { count } from '../../src-main/figures/plots/format';
  import Dialog from '../ui/Dialog.svelte';
  import { COMMANDS, keysOf } from './commands';
  import { Query } from './query.svelte';
  import { api } from './service';

  let { onclose }: { onclose: () => void } = $props();

  const about = new Query(
    () => true,
    () => api.about(),
  );
</script>

<Dialog title="Shortcuts" {onclose}>
  <dl class="facts">
    {#each Object.values(COMMANDS) as command (command.label)}
      <dt>{command.label}</dt>
      <dd><kbd>{keysOf(command)}</kbd></dd>
    {/each}
    <dt>Zoom a chart</dt>
    <dd>Drag a box, <kbd>Ctrl</kbd> and the wheel, or <kbd>+</kbd> <kbd>−</kbd></dd>
    <dt>Move a chart</dt>
    <dd><kbd>Shift</kbd> and drag, or the arrow keys</dd>
    <dt>Show a whole chart</dt>
    <dd>Double-click, or <kbd>0</kbd></dd>
  </dl>
  {#if about.value}
    <p class="muted small">
      KG Lab {about.value.version}, with {count(about.value.jobs, 'solver process', 'solver processes')}. Studies are
      saved in {about.value.database}.
    </p>
  {/if}
</Dialog>
