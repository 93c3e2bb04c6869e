<script lang="ts">
  import type { Problem } from '../../src-solver/input-error';

  let { problems, onpick }: { problems: Problem[]; onpick: (problem: Problem) => void } = $props();
</script>

{#if problems.length > 0}
  <ul aria-label="Problems">
    {#each problems as problem, index (index)}
      <li>
        <button onclick={() => onpick(problem)}>
          <b>{problem.path || (problem.line ? `Line ${problem.line}` : '')}</b>
          {problem.message}
        </button>
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    padding: 4px;
    border-radius: 10px;
    background: var(--bad-soft);
  }
  button {
    display: block;
    width: 100%;
    height: auto;
    padding: 5px 10px;
    border: 0;
    background: none;
    font-weight: 400;
    text-align: left;
    overflow-wrap: anywhere;
    white-space: normal;
  }
  button:hover b {
    text-decoration: underline;
  }
  b {
    color: var(--bad);
    font-weight: 600;
  }
</style>
