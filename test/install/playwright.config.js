import { defineConfig } from '@playwright/test';

export default defineConfig({
  outputDir: '../../test-results/install',
  reporter: 'list',
  workers: 1,
  timeout: 900_000,
});
