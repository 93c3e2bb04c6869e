<script lang="ts">
  import katex from 'katex';
  import 'katex/dist/katex.min.css';

  let { tex }: { tex: string } = $props();

  // Inline, so that a long formula wraps.
  const typeset = (element: HTMLElement): void =>
    katex.render(`\\displaystyle ${tex}`, element, { throwOnError: false, strict: 'ignore' });
</script>

<div {@attach typeset}></div>

<style>
  div {
    position: relative;
    padding-block: 2px;
    overflow: auto hidden;
    line-height: 1.6;
  }
  div :global(.katex) {
    font-size: 1.14em;
  }
</style>
