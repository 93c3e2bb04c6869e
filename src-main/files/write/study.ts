import { gzipSync } from 'node:zlib';
import { applyEdits, modify } from 'jsonc-parser';
import { parseDocument } from 'yaml';
import { LIMITS } from '../../../src-solver/limits';
import { readStudyText } from '../../../src-solver/study/read';
import type { Draft } from '../../api/api';
import { embeddedFiles, mentionsOf, pointedAtFiles } from '../sources';
import { studyText } from '../study-text';
import { type Contents, safeName } from './contents';
import { zipOf } from './zip';

/** Data larger than this would not pack into a study file, so no time is spent on trying. */
const MOST_PACKED_BYTES = 20e6;

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** The study's text, comments and all, with its data files under `files`. */
function withEmbeddedFiles({ text, files }: Draft): string {
  const { document, format } = readStudyText(text);
  const packed = Object.entries({ ...embeddedFiles(document), ...files }).map(([name, bytes]) => [
    name,
    Buffer.from(isGzip(bytes) ? bytes : gzipSync(bytes)).toString('base64'),
  ]);
  const [carried, lines] = [Object.fromEntries(packed), text.replace(/\r(?!\n)/g, '\n')];
  if (format === 'json') {
    return applyEdits(
      lines,
      modify(lines, ['files'], carried, { formattingOptions: { insertSpaces: true, tabSize: 2 } }),
    );
  }
  const yaml = parseDocument(lines);
  yaml.set('files', carried);
  return yaml.toString({ lineWidth: 0 });
}

/** The study beside its data files, which are renamed so that none unpacks outside its folder. */
function archiveOf({ text, files }: Draft): Iterable<Uint8Array> {
  const { document, format } = readStudyText(text);
  const names = new Map(
    Object.keys(files).map((name, index) => [name, `data/${index + 1}-${safeName(name.replace(/^.*[/\\]/s, ''))}`]),
  );
  const moved = pointedAtFiles(document, mentionsOf(document, 'file'), (name) => names.get(name) ?? name);
  return zipOf([
    [`study.${format}`, [Buffer.from(studyText(moved, format))]],
    ...[...names].map(([name, path]): [string, Uint8Array[]] => [path, [files[name]]]),
  ]);
}

/** One file that reruns a draft anywhere: the study with its data inside, or an archive if they are too large. */
export function studyContents(draft: Draft): Contents {
  const { format } = readStudyText(draft.text);
  const size = Object.values(draft.files).reduce((sum, { length }) => sum + length, 0);
  const text = size === 0 ? draft.text : size <= MOST_PACKED_BYTES ? withEmbeddedFiles(draft) : null;
  return text !== null && Buffer.byteLength(text) <= LIMITS.studyBytes
    ? { extension: format, pieces: [text] }
    : { extension: 'zip', pieces: archiveOf(draft) };
}
