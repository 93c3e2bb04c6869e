import { stringify } from 'yaml';
import { isContainer } from '../../src-solver/study/paths';
import type { StudyFormat } from '../../src-solver/study/read';

const LINE_WIDTH = 100;

/** JSON as people write it, with whatever fits on one line kept there. */
function readableJson(value: unknown, indent: string): string {
  if (!isContainer(value)) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const items = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => `${isList ? '' : `${JSON.stringify(key)}: `}${readableJson(item, `${indent}  `)}`);
  const line = isList ? `[${items.join(', ')}]` : `{ ${items.join(', ')} }`;
  if (line.length <= LINE_WIDTH && !line.includes('\n') && indent !== '') return line;
  const [open, close] = isList ? '[]' : '{}';
  return `${open}\n${items.map((item) => `${indent}  ${item}`).join(',\n')}\n${indent}${close}`;
}

export const studyText = (document: unknown, format: StudyFormat): string =>
  format === 'json' ? `${readableJson(document, '')}\n` : stringify(document, { lineWidth: 0 });
