<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Problem } from '../../src-solver/input-error';
  import { form } from './form/form.svelte';
  import { isFreeName, withParameter } from './form/name-edits';

  let { problems, onpick }: { problems: Problem[]; onpick: (problem: Problem) => void } = $props();
</script>

{#if problems.length > 0}
  <ul aria-label="Problems">
    {#each problems as problem, index (index)}
      {@const name = problem.unknownName}
      <li>
        <button class="problem" onclick={() => onpick(problem)}>
          <b>{form.labelOf(problem.path) ?? (problem.path || (problem.line ? `Line ${problem.line}` : ''))}</b>
          {problem.message}
        </button>
        {#if name && form.document && isFreeName(form.document, name)}
          <button class="remedy" onclick={() => form.update((document) => withParameter(document, name, problem.path))}>
            <Plus />Add the parameter {name}
          </button>
        {/if}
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
  .remedy {
    margin: 2px 10px 6px;
  }
  .problem {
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
  .problem:hover b {
    text-decoration: underline;
  }
  b {
    color: var(--bad);
    font-weight: 600;
  }
</style>
