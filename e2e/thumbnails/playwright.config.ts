import { defineConfig } from '@playwright/test';
import site from '../../playwright.config.ts';

export default defineConfig({
  ...site,
  testDir: '.',
  testMatch: 'draw.ts',
  webServer: { ...site.webServer, cwd: '../..' },
});
