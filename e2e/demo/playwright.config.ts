import { defineConfig } from '@playwright/test';
import tests from '../../playwright.config.ts';
import { launchOptions, whyNoWindow } from '../support/browser.ts';
import { DEMO } from './settings.ts';

const obstacle = DEMO?.headless ? undefined : whyNoWindow();
// Each worker reads this file again.
if (obstacle && !process.env.TEST_WORKER_INDEX) {
  console.log(`Playing without a window: ${obstacle}.`);
  if (!DEMO?.video) console.log('Add --video to watch afterwards, or --speed 100 for the screenshots alone.');
}

export default defineConfig({
  ...tests,
  testDir: '..',
  outputDir: '../../test-results',
  grep: /@walkthrough/,
  workers: 1,
  timeout: 0,
  reporter: [['list', { printSteps: true }]],
  use: { ...tests.use, headless: Boolean(DEMO?.headless || obstacle), launchOptions: await launchOptions() },
  webServer: { ...tests.webServer, cwd: '../..' },
});
