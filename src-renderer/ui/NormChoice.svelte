<script lang="ts">
  import { NORM_NAMES } from '../../src-main/figures/plots/format';
  import { type Norm, NORMS } from '../../src-solver/spectral/norms';
  import Choice from './Choice.svelte';

  let { norm = $bindable(), layout }: { norm: Norm; layout?: 'above' } = $props();

  const DESCRIPTIONS = { energy: 'Energy, #', weak: 'Weak, #', l2: '# of u', max: 'Maximum of u' };
  const options = NORMS.map((name) => [name, DESCRIPTIONS[name].replace('#', NORM_NAMES[name])] as const);
</script>

<Choice label="Norm" bind:value={norm} {options} {layout} />
