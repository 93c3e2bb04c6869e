<!-- Runs from 0 to twice the value that was typed, and reaches further when it is let go at its outer end. -->
<script lang="ts">
  import { side } from '../side.svelte';
  import { form } from './form.svelte';

  let { name, value }: { name: string; value: number } = $props();

  /** The value that the slider last set, and the one that its scale was made for. */
  let last = $state<{ value: number; middle: number } | null>(null);
  const middle = $derived(last?.value === value ? last.middle : value);
  const [min, max] = $derived(middle === 0 ? [-1, 1] : [Math.min(0, 2 * middle), Math.max(0, 2 * middle)]);
  const step = $derived(10 ** Math.floor(Math.log10((max - min) / 50)));

  function move(position: number): void {
    last = { value: Number(position.toPrecision(12)), middle };
    form.set(['parameters', name], last.value);
    side.view = 'Quick run';
  }

  function release(): void {
    if (Math.abs(value) > Math.max(-min, max) - step) last = null;
  }
</script>

<!-- Its ends are whole steps, so that every value on it is a round number. -->
<input
  type="range"
  aria-label="Slide {name}"
  title="Reruns a small study as it moves"
  min={Number((step * Math.floor(min / step)).toPrecision(12))}
  max={Number((step * Math.ceil(max / step)).toPrecision(12))}
  {step}
  {value}
  oninput={(event) => move(event.currentTarget.valueAsNumber)}
  onchange={release}
/>

<style>
  input[type='range'] {
    flex: 1.3 1 110px;
    min-width: 0;
    height: 30px;
    margin-top: 21px;
  }
</style>
