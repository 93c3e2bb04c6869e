import { defineConfig } from '@playwright/test';

export default defineConfig({
  outputDir: '../../test-results/desktop',
  reporter: 'list',
  workers: 1,
  timeout: 240_000,
  expect: { timeout: 60_000 },
});
