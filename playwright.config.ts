import { defineConfig } from '@playwright/test';

export default defineConfig({
  outputDir: process.env.KINDRED_OUT ? `${process.env.KINDRED_OUT}/test-results` : 'test-results',
  reporter: 'list',
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: { viewport: { width: 1280, height: 800 }, actionTimeout: 30_000 },
  projects: [
    { name: 'screens', testDir: 'tests/screens' },
    { name: 'desktop', testDir: 'tests/desktop' },
    { name: 'installed', testDir: 'tests/installed' },
    { name: 'screenshots', testDir: 'tests/screenshots' },
  ],
});
