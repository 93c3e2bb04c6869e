import { StreamLanguage } from '@codemirror/language';

const TOKENS: [RegExp, string][] = [
  [/^\/\/.*/, 'comment'],
  [/^"(\\.|[^"\\])*"(?=\s*:)/, 'propertyName'],
  [/^"(\\.|[^"\\])*"?/, 'string'],
  [/^(-?\d[\d.]*(e[-+]?\d+)?|true|false|null)/i, 'number'],
];

/** Colours for JSON with comments, which CodeMirror's own JSON language takes for faults. */
export const commentedJson = StreamLanguage.define({
  languageData: { commentTokens: { line: '//' } },
  startState: () => ({ inComment: false }),
  token(stream, state) {
    if (state.inComment || stream.match('/*')) {
      state.inComment = !stream.match(/^.*?\*\//);
      if (state.inComment) stream.skipToEnd();
      return 'comment';
    }
    const [, style] = TOKENS.find(([pattern]) => stream.match(pattern)) ?? [];
    if (!style) stream.next();
    return style ?? null;
  },
});
