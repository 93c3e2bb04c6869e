import { findNodeAtLocation, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { isNode, parseDocument } from 'yaml';
import { InputError, type Problem } from '../input-error';
import { LIMITS } from '../limits';
import { quoted } from '../nearest';
import { pathKeys } from './paths';

export type StudyFormat = 'json' | 'yaml';

const DEEPEST_NESTING = 64;

const JSON_FAULTS: Record<string, string> = {
  CommaExpected: 'A comma is missing.',
  ColonExpected: 'A colon is missing.',
  ValueExpected: 'A value is missing.',
  PropertyNameExpected: 'A key in double quotes is missing.',
  CloseBraceExpected: 'A closing } is missing.',
  CloseBracketExpected: 'A closing ] is missing.',
  EndOfFileExpected: 'There is text after the closing }.',
  UnexpectedEndOfString: 'A closing quote is missing.',
  InvalidSymbol: 'This is not JSON. Keys, words and formulas take straight double quotes, and numbers look like 0.5.',
};

function place(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}

const faultAt = (text: string, offset: number, message: string): InputError =>
  new InputError({ path: '', message, ...place(text, offset) });

/** Both parsers recurse, so runaway nesting is refused before they see it. */
function refuseDeepNesting(text: string): void {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/"[^"\n]*"|[[\]{}]/g)) {
    if (token.length === 1) depth += '[{'.includes(token) ? 1 : -1;
    if (depth > DEEPEST_NESTING) throw faultAt(text, index, `Brackets nest more than ${DEEPEST_NESTING} deep.`);
  }
}

function valueOf(node: Node, text: string): unknown {
  const children = node.children ?? [];
  if (node.type === 'array') return children.map((child) => valueOf(child, text));
  if (node.type !== 'object') return node.value;
  const entries = new Map<string, unknown>();
  for (const property of children) {
    const [key, value] = property.children as Node[];
    if (entries.has(key.value)) throw faultAt(text, key.offset, `The key ${quoted(key.value)} is given twice.`);
    entries.set(key.value, valueOf(value, text));
  }
  return Object.fromEntries(entries);
}

function readJson(text: string): unknown {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  if (errors.length === 0) return tree && valueOf(tree, text);
  const code = printParseErrorCode(errors[0].error);
  throw faultAt(text, errors[0].offset, JSON_FAULTS[code] ?? `This is not JSON (${code}).`);
}

function readYaml(text: string): unknown {
  const document = parseDocument(text, { prettyErrors: false, logLevel: 'silent', merge: true });
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) throw faultAt(text, fault.pos[0], `This is not YAML: ${fault.message}.`);
  const value: unknown = document.toJS({ maxAliasCount: 100 });
  // An alias of its own parent would make a cycle, which this refuses.
  JSON.stringify(value);
  return value;
}

const formatOf = (text: string): StudyFormat => (/^\s*(\{|\/[/*])/.test(text) ? 'json' : 'yaml');

/** Without a byte-order mark, lone carriage returns, or the no-break spaces that text copied from a page has in its layout. */
const tidied = (text: string): string =>
  text
    .replace(/^\uFEFF/, '')
    .replace(/\r(?!\n)/g, '\n')
    .replace(/(^|[:,[{-])[ \u00A0]+/gm, (layout) => layout.replaceAll('\u00A0', ' '));

/** The data in a study's text: JSON, with comments and trailing commas, or YAML. */
export function readStudyText(typed: string): { document: unknown; format: StudyFormat } {
  if (typed.length > LIMITS.studyBytes || new TextEncoder().encode(typed).length > LIMITS.studyBytes) {
    throw new InputError('The study is larger than the limit of 1 MB. Put large data in a file that it names.');
  }
  const text = tidied(typed);
  const format = formatOf(text);
  refuseDeepNesting(text);
  try {
    return { document: format === 'json' ? readJson(text) : readYaml(text), format };
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw faultAt(text, 0, `The study cannot be read: ${(error as Error).message.split('\n')[0]}.`);
  }
}

/** The problems, each with the line of its field, or of the nearest enclosing one that the text has. */
export function locateProblems(typed: string, problems: Problem[]): Problem[] {
  if (problems.every(({ path, line }) => path === '' || line !== undefined)) return problems;
  const text = tidied(typed);
  const tree = formatOf(text) === 'json' ? parseTree(text, [], { allowTrailingComma: true }) : undefined;
  const yaml = tree ? undefined : parseDocument(text, { logLevel: 'silent' });
  function offsetOf(keys: (string | number)[]): number | undefined {
    if (tree) return findNodeAtLocation(tree, keys)?.offset;
    const node = yaml?.getIn(keys, true);
    return isNode(node) ? node.range?.[0] : undefined;
  }
  return problems.map((problem) => {
    if (problem.line !== undefined) return problem;
    // The keys of a sweep hold dots themselves.
    const keys = problem.path.startsWith('sweep.') ? ['sweep', problem.path.slice(6)] : pathKeys(problem.path);
    for (let length = keys.length; length > 0; length--) {
      const offset = offsetOf(keys.slice(0, length).map((key) => (/^\d+$/.test(key) ? Number(key) : key)));
      if (offset !== undefined) return { ...problem, ...place(text, offset) };
    }
    return problem;
  });
}
