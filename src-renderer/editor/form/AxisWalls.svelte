<!-- The walls of one axis of a box. -->
<script lang="ts">
  import Choice from '../../ui/Choice.svelte';
  import { form } from './form.svelte';
  import GroupProblems from './GroupProblems.svelte';
  import WallData from './WallData.svelte';

  let { axis }: { axis: string } = $props();

  const ENDS = [
    ['dirichlet', 'Dirichlet (value 0)'],
    ['neumann', 'Neumann (slope 0)'],
    ['value', 'Given value'],
    ['slope', 'Given slope'],
  ] as const;
  const KINDS = [
    ['pair', 'Each end its own'],
    ...ENDS,
    ['periodic', 'Periodic'],
    ['jump', 'Periodic with a jump'],
  ] as const;
  type Kind = (typeof KINDS)[number][0];
  const DATA_NAMES: Partial<Record<Kind, string>> = { value: 'Value', slope: 'Slope', jump: 'Jump' };

  const path = $derived(`domain.boundary.${axis}`);
  const places = $derived([
    { at: path, label: `Walls in ${axis}`, where: `in ${axis}`, options: KINDS },
    ...(kindAt(path) === 'pair' ? ['lower', 'upper'] : []).map((end, index) => ({
      at: `${path}.${index}`,
      label: `At the ${end} end of ${axis}`,
      where: `at the ${end} end of ${axis}`,
      options: ENDS,
    })),
  ]);

  function kindAt(at: string): Kind {
    const value = form.get(at) ?? 'dirichlet';
    return (Array.isArray(value) ? 'pair' : (form.keys(at)[0] ?? value)) as Kind;
  }

  /** What the old kind and the new one have in common stays. */
  function entryOf(at: string, kind: Kind): unknown {
    const old = kindAt(at);
    const end = ENDS.some(([name]) => name === old) ? (form.get(at) ?? old) : 'dirichlet';
    if (kind === 'pair') return [end, end];
    if (kind === 'jump') return { jump: '2*pi' };
    if (!DATA_NAMES[kind]) return kind;
    const data = old === 'value' || old === 'slope' ? form.get(`${at}.${old}`) : undefined;
    return { [kind]: data ?? (form.has('exact') ? 'exact' : 0) };
  }
</script>

{#each places as { at, label, where, options } (at)}
  {@const kind = kindAt(at)}
  <div class="fields" class:end={at !== path} data-path={at}>
    <Choice {label} {options} layout="above" bind:value={() => kind, (next) => form.replace(at, entryOf(at, next))} />
    {#if DATA_NAMES[kind]}<WallData label="{DATA_NAMES[kind]} {where}" path="{at}.{kind}" />{/if}
  </div>
  <GroupProblems path={at} />
{/each}

<style>
  .end {
    padding-left: 12px;
    border-left: 2px solid var(--line);
  }
</style>
