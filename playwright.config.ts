import { defineConfig } from '@playwright/test';
import { launchOptions, SHORT_VISITS } from './e2e/support/browser.ts';
import { SITE_URL } from './e2e/support/site.ts';

export default defineConfig({
  testDir: 'e2e',
  forbidOnly: true,
  // Drawing in software takes a whole core, so more would only wait for each other.
  workers: 2,
  // A test that needs its second try is listed as flaky, and must be mended.
  retries: process.env.CI ? 1 : 0,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: {
    baseURL: SITE_URL,
    viewport: { width: 1280, height: 720 },
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
    launchOptions: await launchOptions(SHORT_VISITS),
    contextOptions: { reducedMotion: 'reduce' },
  },
  webServer: { command: 'node e2e/support/serve.js', url: SITE_URL, env: { SITE_URL } },
});
