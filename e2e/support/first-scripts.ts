import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page, Route } from '@playwright/test';

/**
 * Makes a first visit in which no script gets through once the tree shows, whether the page or the worker asks for it.
 * Gives the gzipped kilobytes of those that did, and the requests that are left waiting.
 */
export async function visitOnFirstScripts(page: Page, address: string) {
  const kilobytes = { page: 0, worker: 0 };
  const held: Route[] = [];
  const tree = page.getByRole('treeitem');
  await page.context().route('**/*.js', async (route) => {
    if ((await tree.count().catch(() => 0)) > 0) return void held.push(route);
    const response = await route.fetch();
    const side = basename(response.url()).startsWith('engine-') ? 'worker' : 'page';
    kilobytes[side] += gzipSync(await response.body()).length / 1000;
    await route.fulfill({ response });
  });
  await page.goto(address);
  await tree.first().waitFor();
  return { kilobytes, held };
}
