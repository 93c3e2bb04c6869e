<script lang="ts">
  import Paperclip from '@lucide/svelte/icons/paperclip';
  import { unique } from '../../../src-main/figures/plots/collections';
  import { bytesOf, chooseFiles } from '../../app/files';
  import { attempt } from '../../app/notices.svelte';
  import Choice from '../../ui/Choice.svelte';
  import { draft } from '../draft.svelte';
  import Alternative from './Alternative.svelte';
  import Field from './Field.svelte';
  import Flag from './Flag.svelte';
  import { form } from './form.svelte';
  import GroupProblems from './GroupProblems.svelte';

  /** `field` is the name of a field or of a rate. */
  let { field, isRate = false }: { field: string; isRate?: boolean } = $props();

  const KINDS = [
    ['formula', 'Formula'],
    ['random', 'Random'],
    ['file', 'Data file'],
    ['run', 'Saved run'],
  ] as const;
  type Kind = (typeof KINDS)[number][0];

  const path = $derived(field === 'v' && isRate && form.has('initial.u_t') ? 'initial.u_t' : `initial.${field}`);
  const kind = $derived(KINDS.find(([key]) => form.keys(path).includes(key))?.[0] ?? 'formula');
  const attached = $derived(Object.keys(draft.current.files));
  const file = $derived(String(form.get(`${path}.file`) ?? ''));
  const fallback = $derived(
    form.get('exact') ? 'from the exact solution' : isRate ? '0' : `such as exp(-${form.shape.axes[0]}^2)`,
  );

  function setKind(next: Kind): void {
    const fresh = {
      formula: undefined,
      random: { random: { regularity: isRate ? 0 : 1, l2: 1, seed: 1 } },
      file: { file: attached.at(-1) ?? '' },
      run: { run: '' },
    };
    form.replace(path, fresh[next]);
  }

  async function attach(): Promise<void> {
    const [chosen] = await chooseFiles(false);
    form.set(`${path}.file`, draft.attach(chosen.name, await bytesOf(chosen)));
  }
</script>

<div class="fields" data-path={path}>
  <Choice label="Source of {field}" layout="above" options={KINDS} bind:value={() => kind, setKind} />
  {#if kind === 'formula'}
    <Field label="Initial {field === 'v' && isRate ? 'v = u_t' : field}" {path} {fallback} />
  {:else if kind === 'random'}
    <Alternative
      label="Smoothness"
      group="{path}.random"
      options={[
        ['decay', 'Decay'],
        ['regularity', 'Regularity'],
      ]}
    >
      {#snippet children(inner, key)}
        <Field label={key === 'decay' ? 'θ' : 'Index s'} path={inner} number span={0.7} />
      {/snippet}
    </Alternative>
    <Field label="L² norm" path="{path}.random.l2" fallback={1} number span={0.7} />
    <Field label="Seed" path="{path}.random.seed" fallback={1} number span={0.7} />
  {:else if kind === 'file'}
    {#if file || attached.length > 0}
      <Choice
        label="File of {field}"
        layout="above"
        options={unique([file, ...attached]).map((name) => [name, name] as const)}
        bind:value={() => file, (name) => form.set(`${path}.file`, name)}
      />
    {/if}
    <button aria-label="Attach a file for {field}" onclick={() => attempt(attach)}><Paperclip />Attach</button>
    <Field label="Column of {field}" path="{path}.column" fallback="name or number" />
  {:else}
    <Field
      label="Run for {field}"
      path="{path}.run"
      notation="text"
      hint="The run’s id, from its Provenance."
      span={2}
    />
    <Field label="Field of that run" path="{path}.column" fallback={field} span={0.6} />
  {/if}
  {#if kind === 'file' || kind === 'run'}
    <Flag label="Interpolate {field} onto the grid" path="{path}.interpolate" fallback={false} />
  {/if}
</div>
{#if kind !== 'formula'}
  {#each [path, `${path}.random`, `${path}.file`] as group (group)}<GroupProblems path={group} />{/each}
{/if}
