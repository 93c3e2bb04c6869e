<script lang="ts">
  import { methodStyle } from '../../src-main/figures/method-style';
  import { extent } from '../../src-main/figures/plots/collections';
  import type { Curve } from '../../src-main/figures/plots/convergence';
  import { NORM_NAMES, orderText, scientific } from '../../src-main/figures/plots/format';
  import { type Norm, NORMS } from '../../src-solver/spectral/norms';
  import Swatch from '../charts/Swatch.svelte';
  import { methodLabel } from './method-label';

  let { curves, norm }: { curves: Curve[]; norm: Norm } = $props();

  const leastError = ({ runs }: Curve): number | undefined =>
    extent(runs.map(({ error }) => error?.[norm] ?? NaN))?.[0];
  const noted = $derived(curves.some(({ fit }) => fit?.note));
</script>

<div class="card flush">
  <h2>Fitted orders</h2>
  <table aria-label="Fitted orders">
    <thead>
      <tr>
        <th>Method</th>
        {#each NORMS as name (name)}<th class="number">{NORM_NAMES[name]}</th>{/each}
        <th class="number">Least error</th>
        {#if noted}<th>Note</th>{/if}
      </tr>
    </thead>
    <tbody>
      {#each curves as curve, index (index)}
        <tr>
          <th scope="row">
            <Swatch {...methodStyle(curve.method)} dash={curve.dash} />
            <span class="label">{curve.label}</span> <span class="muted">{methodLabel(curve.method)}</span>
          </th>
          {#each NORMS as name (name)}
            <td class="number" class:chosen={name === norm}>{orderText(curve.fit?.byNorm[name] ?? null) || '–'}</td>
          {/each}
          <td class="number">{scientific(leastError(curve))}</td>
          {#if noted}<td class="muted small note">{curve.fit?.note}</td>{/if}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .chosen {
    font-weight: 650;
  }
  th span {
    margin-left: 6px;
  }
  .note {
    width: 28%;
  }
</style>
