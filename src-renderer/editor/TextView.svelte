<script lang="ts">
  import { yaml } from '@codemirror/lang-yaml';
  import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
  import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
  import { Compartment, type Text } from '@codemirror/state';
  import { tags } from '@lezer/highlight';
  import { basicSetup, EditorView } from 'codemirror';
  import { onDestroy, untrack } from 'svelte';
  import { describeProblem, type Problem } from '../../src-solver/input-error';
  import { draft } from './draft.svelte';
  import { commentedJson } from './text/commented-json';

  let { problems }: { problems: Problem[] } = $props();

  const colours = HighlightStyle.define([
    { tag: tags.propertyName, color: 'var(--accent)' },
    { tag: tags.string, color: 'var(--good)' },
    { tag: [tags.number, tags.bool, tags.null], color: 'var(--warn)' },
    { tag: tags.comment, color: 'var(--muted)' },
  ]);
  const language = new Compartment();
  const isJson = $derived(draft.format === 'json');

  const view = new EditorView({
    doc: untrack(() => draft.current.text),
    extensions: [
      basicSetup,
      language.of([]),
      syntaxHighlighting(colours),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Study text', tabindex: '0' }),
      EditorView.updateListener.of(
        ({ docChanged, state }) => docChanged && draft.write(state.doc.toString(), 'the text'),
      ),
    ],
  });
  onDestroy(() => view.destroy());

  function rangeOf(text: Text, { line = 1, column = 1 }: Problem): { from: number; to: number } {
    const { from, to, text: content } = text.line(Math.min(line, text.lines));
    const token = /^("[^"]*"|[^,}\]]*)/.exec(content.slice(column - 1))?.[0] ?? '';
    const start = Math.min(to, from + column - 1);
    return { from: start, to: Math.min(to, start + Math.max(1, token.length)) };
  }

  export function reveal(problem: Problem): void {
    view.dispatch({ selection: { anchor: rangeOf(view.state.doc, problem).from }, scrollIntoView: true });
    view.focus();
  }

  $effect(() => {
    const insert = view.state.toText(draft.current.text);
    if (!insert.eq(view.state.doc)) view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
  });
  $effect(() => view.dispatch({ effects: language.reconfigure(isJson ? commentedJson : yaml()) }));
  $effect(() => {
    const diagnostics = problems.map((problem): Diagnostic => ({
      ...rangeOf(view.state.doc, problem),
      severity: 'error',
      message: describeProblem({ ...problem, line: undefined }),
    }));
    view.dispatch(setDiagnostics(view.state, diagnostics));
  });
</script>

<div class="card flush" {@attach (element) => element.append(view.dom)}></div>

<style>
  div {
    height: 100%;
  }
  div:focus-within {
    border-color: var(--accent);
  }
  div :global {
    .cm-editor {
      height: 100%;
      outline: none;
    }
    .cm-scroller {
      font: 12.5px/1.65 var(--mono);
    }
    .cm-content {
      padding-block: 10px;
    }
    .cm-line {
      padding-left: calc(6px + 5ch);
      text-indent: -5ch;
    }
    .cm-gutters,
    .cm-panels,
    .cm-tooltip {
      border-color: var(--line);
      background: var(--surface);
      color: var(--muted);
    }
    .cm-textfield,
    .cm-button,
    .cm-foldPlaceholder {
      background: var(--sunken);
    }
    .cm-activeLine,
    .cm-activeLineGutter {
      background: rgb(128 144 170 / 8%);
    }
    .cm-cursor {
      border-color: var(--text);
    }
    .cm-editor .cm-selectionBackground {
      background: rgb(77 166 232 / 28%) !important;
    }
  }
</style>
