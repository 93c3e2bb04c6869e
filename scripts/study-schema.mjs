// Writes assets/study.schema.json from the schema that the program itself checks studies with.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { runnerImport } from 'vite';
import { root } from './project.mjs';

const path = join(root, 'assets/study.schema.json');
const { module } = await runnerImport(join(root, 'src-main/files/schema.ts'));
const text = JSON.stringify(module.studyJsonSchema());
await writeFile(path, await format(text, { ...(await resolveConfig(path)), filepath: path }));
