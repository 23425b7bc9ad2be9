// The built site in the browser and on the server that the tests use.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { importSource } from './source.js';

export const support = await importSource('support', {
  browser: 'e2e/support/browser.ts',
  site: 'e2e/support/site.ts',
  firstScripts: 'e2e/support/first-scripts.ts',
  frames: 'e2e/support/frames.ts',
});

export async function withSite(work) {
  const { SITE_URL } = support.site;
  const script = join(import.meta.dirname, '../../e2e/support/serve.js');
  const server = spawn(process.execPath, [script], { env: { ...process.env, SITE_URL }, stdio: 'inherit' });
  try {
    while (!(await fetch(SITE_URL).catch(() => false))) {
      assert.equal(server.exitCode, null, 'The server has stopped. Is the site built?');
      await sleep(50);
    }
    const browser = await chromium.launch(await support.browser.launchOptions());
    const options = { baseURL: SITE_URL, viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' };
    async function inPage(use) {
      const page = await browser.newPage(options);
      page.setDefaultTimeout(60_000);
      await page.addInitScript(() => Object.assign(globalThis, { showOpenFilePicker: undefined }));
      await use(page);
      await page.close();
    }
    await work(inPage).finally(() => browser.close());
  } finally {
    server.kill();
  }
}
