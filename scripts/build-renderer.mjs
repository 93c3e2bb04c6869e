// Bundles the window into dist/renderer, for Chromium 114 and later.
import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { build } from 'vite';

/** Every browser that runs the window reads WOFF2, so KaTeX's older font formats stay out. */
const woff2Only = {
  name: 'woff2-only',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('.css') ? code.replace(/,\s*url\([^)]+\.(woff|ttf)\) format\("[^"]+"\)/g, '') : null,
};

await build({
  configFile: false,
  root: fileURLToPath(new URL('../src-renderer', import.meta.url)),
  base: './',
  logLevel: 'warn',
  plugins: [woff2Only, svelte({ configFile: false })],
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    target: 'chrome114',
    // The content security policy allows no data: fonts.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    chunkSizeWarningLimit: 2000,
    reportCompressedSize: false,
    rolldownOptions: { checks: { pluginTimings: false } },
    license: { fileName: 'licenses.md' },
  },
});
