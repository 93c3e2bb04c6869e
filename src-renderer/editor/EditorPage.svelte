<script lang="ts" module>
  const VIEWS = ['Form', 'Text'] as const;
  let view = $state<(typeof VIEWS)[number]>('Form');
</script>

<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { tick } from 'svelte';
  import type { Check } from '../../src-main/api/api';
  import { count, duration } from '../../src-main/figures/plots/format';
  import type { Problem } from '../../src-solver/input-error';
  import { launch, runDraft } from '../app/actions.svelte';
  import { COMMANDS, keysOf } from '../app/commands';
  import { save } from '../app/files';
  import { Query } from '../app/query.svelte';
  import { api } from '../app/service';
  import Empty from '../ui/Empty.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import PageHeader from '../ui/PageHeader.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import Warnings from '../ui/Warnings.svelte';
  import { draft } from './draft.svelte';
  import { isWithin } from './form/document';
  import { form } from './form/form.svelte';
  import StudyForm from './form/StudyForm.svelte';
  import Preview from './Preview.svelte';
  import Problems from './Problems.svelte';
  import QuickRun from './QuickRun.svelte';
  import { side, SIDE_VIEWS } from './side.svelte';
  import TextView from './TextView.svelte';
  import TypesetStudy from './TypesetStudy.svelte';

  let textView = $state<TextView>();

  // Another visit may be for a study that is not small.
  side.view = 'Preview';

  const query = new Query(
    () => [draft.current.text, draft.filesVersion],
    () => api.check(draft.current),
    { delay: 200 },
  );
  const check = $derived<Check | null>(
    query.error ? { valid: false, problems: [{ path: '', message: query.error }] } : query.value,
  );
  $effect(() => {
    form.problems = check?.valid === false ? check.problems : [];
  });

  function summary(): string {
    if (launch.underWay) return 'Starting…';
    if (!check) return 'Checking…';
    if (!check.valid) return `${count(check.problems.length, 'problem')} to fix`;
    // How long a tolerance takes is not known until its steps are chosen.
    if (form.hasTolerance) return `${count(check.runs, 'run')}, to a tolerance`;
    const references = check.references > 0 ? ` and ${count(check.references, 'reference run')}` : '';
    const time = `${check.estimatedSeconds < 1 ? '' : 'about '}${duration(check.estimatedSeconds)}`;
    return `${count(check.runs, 'run')}${references}, ${time}`;
  }

  /** At its field if the form has one, and in the text otherwise. */
  async function reveal(problem: Problem): Promise<void> {
    const fields = [...document.querySelectorAll<HTMLElement>('[data-path]')];
    const field = fields.findLast(({ dataset }) => isWithin(problem.path, dataset.path ?? ''));
    if (field && !problem.message.startsWith('Unknown')) {
      return (field.querySelector('input') ?? field.querySelector('select'))?.focus();
    }
    view = 'Text';
    await tick();
    textView?.reveal(problem);
  }

  function saveText(): void {
    const name = String(form.get('name') ?? 'study').replace(/[^\p{L}\p{N}]+/gu, '-');
    save(`${name.toLowerCase()}.${draft.format}`, new Blob([draft.current.text]));
  }
</script>

<div class="page">
  <PageHeader title="Editor">
    {#snippet actions()}
      <span class="muted checking" class:shown={query.pending && !!check} aria-hidden="true">Checking…</span>
      <span class="muted summary" role="status" data-testid="estimate">{summary()}</span>
      <button
        class="primary"
        disabled={check?.valid === false || launch.underWay}
        title={keysOf(COMMANDS.run)}
        onclick={runDraft}
      >
        <Play />Run
      </button>
    {/snippet}
  </PageHeader>
  <div class="halves">
    <div class="stack half">
      <Tabs label="View of the study" names={VIEWS} bind:current={view}>
        {#snippet beside()}
          <IconButton
            icon={Undo}
            label="Undo the last edit"
            disabled={draft.history.length === 0}
            onclick={() => draft.undo()}
          />
          <button class="quiet" onclick={COMMANDS.new.act}>New</button>
          <button class="quiet" onclick={COMMANDS.open.act}>Open a file</button>
          <button class="quiet" onclick={saveText}>Save as a file</button>
        {/snippet}
        {#if view === 'Text'}
          <TextView bind:this={textView} problems={form.problems} />
        {:else if form.document}
          <StudyForm />
        {:else}
          <Empty title="The form cannot read this text" text="Correct the text, and the form comes back.">
            <button onclick={() => (view = 'Text')}>Show the text</button>
          </Empty>
        {/if}
      </Tabs>
    </div>
    <section class="stack half" aria-label="Preview">
      <Tabs label="Beside the study" names={SIDE_VIEWS} bind:current={side.view}>
        {#if side.view === 'Preview' && form.document}<TypesetStudy document={form.document} />{/if}
        <Problems problems={form.problems} onpick={reveal} />
        {#if side.view === 'Quick run'}<QuickRun valid={check?.valid ?? true} />{/if}
        <Warnings warnings={check?.valid ? check.warnings : []}>
          {#snippet remedy(key, value)}
            {#if key === 'boundary'}
              <button onclick={() => form.replace('domain.boundary', value)}>Use these walls</button>
            {/if}
          {/snippet}
        </Warnings>
        {#if side.view === 'Preview'}<Preview valid={check?.valid ?? true} />{/if}
      </Tabs>
    </section>
  </div>
</div>

<style>
  .page {
    gap: 6px;
    height: 100%;
    padding-bottom: 0;
  }
  /* Only a slow check is worth a word. */
  .checking {
    visibility: hidden;
  }
  .checking.shown {
    visibility: visible;
    transition: visibility 0s 0.8s;
  }
  .summary {
    margin-right: 6px;
  }
  .halves {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 7fr) minmax(0, 5fr);
    gap: 16px;
    min-height: 0;
  }
  .half {
    gap: 0;
  }
  .half > :global([role='tabpanel']) {
    position: relative;
    flex: 1;
    padding-block: 14px;
    overflow: auto;
    scrollbar-width: thin;
  }
</style>
