import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withMoved, withValue } from '../../../src-renderer/editor/form/document';
import { rewrite } from '../../../src-renderer/editor/text/rewrite';
import { readStudyText } from '../../../src-solver/study/read';

const JSON_TEXT = `// above
{
  "parameters": { "a": 64, "b": 2 }, // beside parameters
  /* before equation */
  "equation": { "f": "a*sin(u/a)" },
  "time": {
    "end": 1, // beside end
    "steps": [50, 100] // beside steps
  },
  "methods": ["c_lie", "ss68",],
}
`;
const YAML_TEXT = `# above
parameters: {a: 64, b: 2} # beside parameters
# before equation
equation:
  f: a*sin(u/a)
time:
  end: 1 # beside end
  steps: [50, 100] # beside steps
methods:
  - c_lie
  - ss68
`;

const documentOf = (text) => readStudyText(text).document;
const edited = (text, path, value) => rewrite(text, withValue(documentOf(text), path, value));

describe('JSON', () => {
  test.each([
    ['time.end', '2*pi', '"end": 1,', '"end": "2*pi",'],
    ['equation.mass', 1, '"a*sin(u/a)" }', '"a*sin(u/a)", "mass": 1 }'],
    ['time.start', 0.5, '100] // beside steps\n', '100], // beside steps\n    "start": 0.5\n'],
    ['exact.u', 't', '"ss68",],\n', '"ss68",],\n  "exact": { "u": "t" },\n'],
    ['parameters.a', undefined, '"a": 64, ', ''],
    ['parameters.b', undefined, ', "b": 2', ''],
    ['equation', undefined, '  "equation": { "f": "a*sin(u/a)" },\n', ''],
    ['methods.0', undefined, '"c_lie", ', ''],
  ])('setting %s to %s changes that place alone', (path, value, before, after) => {
    expect(edited(JSON_TEXT, path, value)).toBe(JSON_TEXT.replace(before, after));
  });
});

describe('YAML', () => {
  test.each([
    ['time.end', '2*pi', 'end: 1', 'end: 2*pi'],
    ['time.steps', { from: 8, to: 64 }, '[50, 100]', '{from: 8, to: 64}'],
    ['equation.mass', 1, 'u/a)\n', 'u/a)\n  mass: 1\n'],
    ['methods.0', undefined, '  - c_lie\n', ''],
  ])('setting %s changes that place alone', (path, value, before, after) => {
    expect(edited(YAML_TEXT, path, value)).toBe(YAML_TEXT.replace(before, after));
  });

  test('an alias is written out, and what it pointed to is unchanged', () => {
    const text = 'initial:\n  u: &data {random: {decay: 1}}\n  v: *data\n';
    expect(documentOf(edited(text, 'initial.v.random.decay', 2)).initial).toEqual({
      u: { random: { decay: 1 } },
      v: { random: { decay: 2 } },
    });
  });
});

describe.each([
  ['JSON', JSON_TEXT],
  ['YAML', YAML_TEXT],
])('%s', (_, original) => {
  test('a renamed parameter keeps its place, on which later ones depend', () => {
    const text = edited(
      original,
      'parameters',
      withMoved(documentOf(original), 'parameters.a', 'parameters.k').parameters,
    );
    expect(Object.entries(documentOf(text).parameters)).toEqual([
      ['k', 64],
      ['b', 2],
    ]);
  });

  test('any series of edits gives the data asked for and keeps the comment above', () => {
    const paths = ['parameters.a', 'parameters.c', 'equation.f', 'time.steps', 'time', 'methods', 'initial.u.file'];
    const scalar = fc.oneof(fc.integer(), fc.string(), fc.constantFrom('-u^3', '1e3', 'true', 'a: b', '# no', 0.1));
    const value = fc.oneof(fc.constant(undefined), scalar, fc.array(scalar), fc.record({ to: scalar }));
    const edits = fc.array(fc.tuple(fc.constantFrom(...paths, ['sweep', 'time.end']), value), { maxLength: 6 });
    fc.assert(
      fc.property(edits, (list) => {
        let [text, document] = [original, documentOf(original)];
        for (const [path, next] of list) {
          document = withValue(document, path, next);
          text = rewrite(text, document);
        }
        expect(documentOf(text)).toEqual(JSON.parse(JSON.stringify(document)));
        expect(text).toContain('above');
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
