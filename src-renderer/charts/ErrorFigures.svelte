<!-- Convergence beside work–precision. -->
<script lang="ts">
  import type { Work } from '../../src-main/figures/plots/convergence';
  import type { Plot } from '../../src-main/figures/plots/plot';
  import Choice from '../ui/Choice.svelte';
  import Figure from './Figure.svelte';

  let { convergence, workPrecision }: { convergence: Plot; workPrecision: (work: Work) => Plot } = $props();

  const HEIGHT = 'clamp(280px, min(100vh - 390px, 36vw), 560px)';
  const EMPTY = 'A point appears when its run and the reference have finished.';
  const WORK: [Work, string][] = [
    ['seconds', 'by seconds'],
    ['transforms', 'by transforms'],
  ];
  let work = $state<Work>('seconds');
  const fitted = $derived(convergence.lines?.some(({ detail }) => detail));
</script>

<div class="columns">
  <Figure
    title="Convergence"
    detail={fitted ? 'with fitted orders' : ''}
    plot={convergence}
    empty={EMPTY}
    height={HEIGHT}
  />
  <Figure title="Work–precision" plot={workPrecision(work)} empty={EMPTY} height={HEIGHT}>
    {#snippet controls()}<Choice label="Work" layout="unseen" bind:value={work} options={WORK} />{/snippet}
  </Figure>
</div>
