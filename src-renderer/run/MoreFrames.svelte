<!-- Says when a run has too few frames to be watched, and repeats it with more. -->
<script lang="ts">
  import type { RunDetail } from '../../src-main/api/records';
  import { count, short } from '../../src-main/figures/plots/format';
  import type { Tempo } from '../../src-solver/run/tempo';
  import { launch, startStudy } from '../app/actions.svelte';
  import { attempt } from '../app/notices.svelte';
  import { api } from '../app/service';
  import { framesToOffer } from './more-frames';

  let { run, tempo }: { run: RunDetail; tempo?: Tempo | null } = $props();

  const WATCHABLE = 50;
  const kept = $derived(run.frameTimes.length);
  const skips = $derived(tempo?.skips ?? false);
  const frames = $derived(framesToOffer(run, skips ? (tempo?.frequency ?? null) : null));
  const offered = $derived(frames > run.input.frames && (skips || run.input.frames < WATCHABLE));

  async function repeat(): Promise<void> {
    const { text, files } = await api.draftOf(run.id);
    const study = JSON.parse(text) as { name: string; output?: object };
    const watched = { ...study, name: `${study.name}, ${frames} frames`, output: { ...study.output, frames } };
    await startStudy({ text: JSON.stringify(watched, null, 2), files });
  }
</script>

{#if skips || offered}
  <section class="row" class:skips aria-label="Frames">
    <p class="grow">
      {#if skips}
        <strong>These frames skip oscillations.</strong>
        They are {short(run.frameTimes[1] - run.frameTimes[0], 3)} apart, which is more than half a period, so playback
        {run.n.length === 1 ? 'and the space–time map show' : 'shows'} a slower motion than the true one.
        {#if !offered}To follow it, open the run as a draft and set more frames or a shorter time.{/if}
      {:else if kept === 0}
        This run kept its numbers, but no fields.
      {:else}
        This run kept only {kept === 1
          ? 'its last state'
          : kept === 2
            ? 'its first and last states'
            : `${kept} frames`}.
      {/if}
    </p>
    {#if offered}
      <button disabled={launch.underWay} onclick={() => attempt(repeat)}>Repeat with {count(frames, 'frame')}</button>
    {/if}
  </section>
{/if}

<style>
  section {
    padding: 6px 8px 6px 14px;
    border-radius: 10px;
    background: var(--sunken);
  }
  .skips {
    background: var(--warn-soft);
  }
  strong {
    font-weight: 600;
  }
</style>
