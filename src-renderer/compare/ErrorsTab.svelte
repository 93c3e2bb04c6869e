<script lang="ts">
  import type { Snippet } from 'svelte';
  import { errorPlots, hasErrors, normOf, referencesText, refinedOf } from '../../src-main/figures/compare/errors';
  import { type Entrant, letter } from '../../src-main/figures/compare/items';
  import type { Refined } from '../../src-main/figures/plots/convergence';
  import { selection } from '../app/selection.svelte';
  import ErrorFigures from '../charts/ErrorFigures.svelte';
  import Choice from '../ui/Choice.svelte';
  import NormChoice from '../ui/NormChoice.svelte';
  import Warnings from '../ui/Warnings.svelte';

  let { entrants, notes, choices }: { entrants: Entrant[]; notes: string[]; choices: Snippet } = $props();

  const REFINED: [Refined, string][] = [
    ['time', 'the step'],
    ['space', 'the grid'],
  ];
  const view = $derived(selection.view);
  const plots = $derived(errorPlots(entrants, view));
  const absent = $derived(
    entrants.flatMap((entrant) => (hasErrors(entrant) ? [] : `${letter(entrant.index)} has no measured errors.`)),
  );
</script>

<div class="row loose">
  <NormChoice bind:norm={() => normOf(entrants, view), (norm) => selection.show({ norm })} />
  <Choice
    label="Against"
    options={REFINED}
    bind:value={() => refinedOf(entrants, view), (refined) => selection.show({ refined })}
  />
  {@render choices()}
</div>
<Warnings warnings={[...notes, ...absent]} />
<ErrorFigures convergence={plots.convergence} workPrecision={plots.work} />
<p class="muted small">{referencesText(entrants)}</p>
