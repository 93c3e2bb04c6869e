<!-- Convergence beside work–precision. -->
<script lang="ts">
  import Choice from '../ui/Choice.svelte';
  import type { Work } from '../../src-main/api/plots/convergence';
  import Figure from './Figure.svelte';
  import type { Plot } from '../../src-main/api/plots/plot';

  let { convergence, workPrecision }: { convergence: Plot; workPrecision: (work: Work) => Plot } = $props();

  const HEIGHT = 'clamp(280px, 100vh - 420px, 520px)';
  const WORK: [Work, string][] = [
    ['seconds', 'by seconds'],
    ['transforms', 'by transforms'],
  ];
  let work = $state<Work>('seconds');
  const fitted = $derived(convergence.lines?.some(({ detail }) => detail));
</script>

<div class="columns">
  <Figure title="Convergence" detail={fitted ? 'with fitted orders' : ''} plot={convergence} height={HEIGHT} />
  <Figure title="Work–precision" plot={workPrecision(work)} height={HEIGHT}>
    {#snippet controls()}<Choice label="Work" layout="unseen" bind:value={work} options={WORK} />{/snippet}
  </Figure>
</div>
