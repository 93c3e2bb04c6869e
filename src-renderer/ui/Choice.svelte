<script lang="ts" generics="Value">
  interface Props {
    label: string;
    value: Value;
    options: readonly (readonly [Value, string])[];
    /** Where the label stands. */
    layout?: 'inline' | 'above' | 'unseen';
  }
  let { label, value = $bindable(), options, layout = 'inline' }: Props = $props();
</script>

<label class={layout === 'above' ? 'above' : 'inline'}>
  <span class:unseen={layout === 'unseen'}>{label}</span>
  <select
    aria-label={label}
    value={options.findIndex(([option]) => option === value)}
    onchange={(event) => (value = options[event.currentTarget.selectedIndex][0])}
  >
    {#each options as [, text], index (index)}<option value={index}>{text}</option>{/each}
  </select>
</label>

<style>
  .inline {
    position: relative;
  }
  .inline select {
    max-width: 340px;
  }
</style>
