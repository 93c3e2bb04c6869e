<script lang="ts">
  interface Props {
    label: string;
    index: number;
    length: number;
    /** What the current position means, such as "t = 0.5". */
    text: string;
  }
  let { label, index = $bindable(), length, text }: Props = $props();
</script>

<div>
  <input type="range" aria-label={label} aria-valuetext={text} min="0" max={length - 1} bind:value={index} />
  <span>{text}</span>
</div>

<style>
  div {
    display: flex;
    flex: 1 1 220px;
    align-items: center;
    gap: 12px;
  }
  input {
    flex: 1;
    min-width: 0;
  }
  span {
    min-width: 80px;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
</style>
