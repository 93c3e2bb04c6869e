import { defineConfig } from '@playwright/test';
import { browserLaunchOptions } from '../../scripts/browser.mjs';

export default defineConfig({
  testMatch: '*.spec.js',
  outputDir: '../../test-results/ui',
  reporter: 'list',
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 45_000 },
  use: { viewport: { width: 1024, height: 700 }, actionTimeout: 45_000, launchOptions: await browserLaunchOptions() },
});
