import { readdirSync } from 'node:fs';
import { test as base } from '@playwright/test';
import type { Browser, BrowserContext, CDPSession, Disposable } from '@playwright/test';
import { SITE_URL } from './site.ts';

const ASSETS = new URL('../../dist/site/assets/', import.meta.url);
const STORAGE = 'cookies,local_storage,indexeddb,file_systems,service_workers,cache_storage';

/** A context whose process has already compiled the scripts and the kernel, and which many tests use in turn. */
class WarmContext {
  private constructor(
    private readonly context: BrowserContext,
    private readonly keeper: CDPSession,
  ) {}

  /** A tab that stays open keeps the process alive, and V8 keeps the machine code of the modules that the tab holds. */
  static async open(browser: Browser) {
    const context = await browser.newContext();
    const page = await context.newPage();
    await page.goto(`${SITE_URL}knurl.svg`);
    const modules = readdirSync(ASSETS).filter((name) => name.endsWith('.wasm'));
    await page.evaluate(async (names) => {
      const compiled = names.map((name) => WebAssembly.compileStreaming(fetch(`assets/${name}`)));
      Object.assign(window, { kept: await Promise.all(compiled) });
    }, modules);
    return new WarmContext(context, await context.newCDPSession(page));
  }

  /** Afterwards the test's tabs, storage, scripts, routes, listeners and permissions are gone. */
  async lend(use: (context: BrowserContext) => Promise<void>) {
    const { context, keeper } = this;
    const scripts: Disposable[] = [];
    const { addInitScript } = Object.getPrototypeOf(context);
    context.addInitScript = async (...script) => {
      scripts.push(await addInitScript.apply(context, script));
      return scripts.at(-1)!;
    };

    await use(context);

    for (const page of context.pages().slice(1)) await page.close();
    await context.unrouteAll({ behavior: 'ignoreErrors' });
    // A busy worker outlives its tab. Until its lock is free, it could still write, and the next tab be workspace 2.
    await context.pages()[0].evaluate(async () => {
      const { held = [] } = await navigator.locks.query();
      await Promise.all(held.map(({ name }) => navigator.locks.request(name, () => undefined)));
    });
    await Promise.all([
      ...scripts.map((script) => script.dispose()),
      keeper.send('Storage.clearDataForOrigin', { origin: new URL(SITE_URL).origin, storageTypes: STORAGE }),
      ...['page', 'console', 'weberror', 'request', 'response'].map((event) => context.removeAllListeners(event)),
      context.clearPermissions(),
      context.setOffline(false),
    ]);
  }
}

const warmContexts = new Map<string, WarmContext>();

/** Tests with the same options share a context, since a new one costs seconds. One with a host of its own gets a new one. */
export const test = base.extend({
  async context({ context: fresh, browser, baseURL, viewport, colorScheme, locale, serviceWorkers, permissions }, use) {
    if (baseURL !== SITE_URL) return use(fresh);
    const key = JSON.stringify([viewport, colorScheme, locale, serviceWorkers]);
    if (!warmContexts.has(key)) warmContexts.set(key, await WarmContext.open(browser));
    await warmContexts.get(key)!.lend(async (context) => {
      if (permissions) await context.grantPermissions(permissions);
      await use(context);
    });
  },
});
