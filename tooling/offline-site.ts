import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import type { Plugin } from 'vite';
import { VERSION_TAG } from '../src/ui/offline/versions.ts';

const SOURCE = fileURLToPath(new URL('../src/ui/offline/service-worker.ts', import.meta.url));
const WORKER = 'service-worker.js';
const UNVERSIONED = 'unversioned';

/** Hosts leave out hidden files, and one that is missing would keep the whole site from being kept. */
const isServed = (path: string) => !/(^|\/)\./.test(path) && path !== WORKER;

/** Stamps the built site with a hash of all its files, and writes the service worker that keeps them. */
export async function writeServiceWorker(site: string): Promise<void> {
  const files = readdirSync(site, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => isServed(path) && statSync(join(site, path)).isFile())
    .sort();
  const hash = createHash('sha256');
  for (const path of files) hash.update(path).update(readFileSync(join(site, path)));
  const version = hash.digest('hex').slice(0, 16);

  const page = join(site, 'index.html');
  const tag = new RegExp(`(?<="${VERSION_TAG}" content=")\\w+`);
  writeFileSync(page, readFileSync(page, 'utf8').replace(tag, version));
  await build({
    input: SOURCE,
    transform: { define: { SITE: JSON.stringify({ version, files }) } },
    output: { file: join(site, WORKER), format: 'iife', minify: true },
  });
}

export const offlineSite = (): Plugin => ({
  name: 'knurl:offline-site',
  apply: 'build',
  transformIndexHtml: () => [{ tag: 'meta', attrs: { name: VERSION_TAG, content: UNVERSIONED }, injectTo: 'head' }],
  writeBundle: { order: 'post', sequential: true, handler: ({ dir }) => writeServiceWorker(dir!) },
});
