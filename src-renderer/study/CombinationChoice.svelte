<!-- One control for each swept path, which together pick a combination. -->
<script lang="ts">
  import type { StudyView } from '../../src-main/api/library';
  import { pathName, valueText } from '../../src-main/figures/plots/format';
  import { product } from '../../src-solver/spectral/grid';
  import LevelChoice from '../ui/LevelChoice.svelte';

  let { study, combination = $bindable() }: { study: StudyView; combination: number } = $props();
</script>

{#each study.axes as { path, size, texts }, axis (path)}
  <!-- The last axis varies fastest. -->
  {@const stride = product(study.axes.slice(axis + 1).map((later) => later.size))}
  {@const index = Math.floor(combination / stride) % size}
  <LevelChoice
    label={pathName(path)}
    length={size}
    textAt={(at) => texts?.[at] ?? valueText(study.combinations[0].sweep[path])}
    bind:index={() => index, (next) => (combination += (next - index) * stride)}
  />
{/each}
