// Compiles the AssemblyScript kernel into a module of base64 strings, unless that is up to date.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const backend = fileURLToPath(new URL('../src-solver/backends/simd', import.meta.url));
const sources = join(backend, 'assembly');
const output = join(backend, 'generated', 'binaries.ts');

const SHARED_MEMORY = ['--importMemory', '--sharedMemory', '--maximumMemory', '65536'];
const BINARIES = {
  FUSED_KERNEL: ['index.ts', '--enable', 'simd,relaxed-simd,threads', ...SHARED_MEMORY],
  PLAIN_KERNEL: ['index.ts', '--enable', 'simd,threads', ...SHARED_MEMORY],
  PROBE: ['probe.ts', '--enable', 'simd,relaxed-simd'],
};
// Not -O3: its simplify-locals moves each value to where it is used, and the butterflies then run out of registers.
const TIDY = 'precompute-propagate,dce,remove-unused-brs,remove-unused-names,merge-blocks,coalesce-locals,vacuum';
const OPTIONS = [
  ...['--runPasses', `inlining,${TIDY},optimize-instructions,reorder-locals,remove-unused-module-elements`],
  ...['--debug', '--noAssert', '--runtime', 'stub', '--use', 'abort=', '--outFile', 'kernel.wasm'],
  // It warns that JavaScript cannot pass a vector, but none is asked to.
  ...['--disableWarning', '112'],
];

function fingerprint() {
  const hash = createHash('sha256').update(readFileSync(fileURLToPath(import.meta.url)));
  hash.update(createRequire(import.meta.url)('assemblyscript/package.json').version);
  for (const name of readdirSync(sources, { recursive: true }).sort()) {
    if (name.endsWith('.ts')) hash.update(name).update(readFileSync(join(sources, name)));
  }
  return hash.digest('hex');
}

/** TypeScript's tools reject decorators on functions, so the sources keep them in comments. */
function readSource(name, folder) {
  const path = resolve(folder, name);
  return existsSync(path) ? readFileSync(path, 'utf8').replace(/^\/\/ @inline\r?$/gm, '@inline') : null;
}

async function compile(args) {
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main([...args, ...OPTIONS, '--baseDir', sources], {
    readFile: readSource,
    // --runPasses runs a pass only once. One round leaves branches across which V8 cannot fuse vector operations.
    transforms: [{ afterCompile: (module) => module.runPasses(TIDY.split(',')) }],
    writeFile(name, contents) {
      if (name.endsWith('.wasm')) binary = contents;
    },
  });
  // A warning can mean an address held as a signed number, which goes wrong past 2 GiB.
  if (error || stderr.toString().includes('WARNING')) throw new Error(`The kernel does not compile:\n${stderr}`);
  return Buffer.from(binary).toString('base64');
}

const header = `// Built by scripts/build-kernel.mjs from sources with the hash ${fingerprint()}.\n`;
if (!existsSync(output) || !readFileSync(output, 'utf8').startsWith(header)) {
  let text = header;
  for (const [name, args] of Object.entries(BINARIES)) {
    text += `export const ${name}: string = '${await compile(args)}';\n`;
  }
  mkdirSync(dirname(output), { recursive: true });
  writeFileSync(`${output}.${process.pid}`, text);
  renameSync(`${output}.${process.pid}`, output);
}
