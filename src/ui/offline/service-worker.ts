// Keeps each version of the site whole in a cache of its own, for as long as a page runs it.
import { nameOf, versionIn } from './versions.ts';
import type { WorkerScope } from './worker-scope.ts';

declare const self: WorkerScope;
/** Filled in by the build. The paths are from the site's folder. */
declare const SITE: { readonly version: string; readonly files: readonly string[] };

const PAGE = 'index.html';
const DOWNLOADS_AT_ONCE = 4;

const { version, files } = SITE;
const folder = self.registration.scope;
const cacheName = nameOf(folder, version);

const isOfThisFolder = (name: string) => name.startsWith(nameOf(folder, ''));
/** An asset's name changes with its contents, so a copy from any version will do. */
const isAsset = (path: string) => path.startsWith('assets/');
const kept = (path: string, cacheName?: string) => caches.match(folder + path, { cacheName, ignoreVary: true });

async function download(path: string): Promise<Response> {
  // The query gets past caches that hold another version's file of the same name.
  const response = await fetch(isAsset(path) ? path : `${path}?v=${version}`, { priority: 'low' });
  const isRight =
    path === PAGE
      ? versionIn(await response.clone().text()) === version
      : // Some hosts answer every unknown address with the page itself.
        !response.headers.get('content-type')?.startsWith('text/html');
  if (!response.ok || !isRight) throw new Error(`The host has no ${path} of version ${version}.`);
  // A browser refuses a kept page that came through a redirect, and a new response remembers none.
  return new Response(response.body, { headers: response.headers });
}

/** Goes on where an earlier attempt ended. */
async function keepSite(): Promise<void> {
  const cache = await caches.open(cacheName);
  const held = new Set((await cache.keys()).map(({ url }) => url));
  const missing = files.filter((path) => !held.has(folder + path));
  // Asked for first, so that nothing is taken from a host that has moved on. Kept last, so that it never lacks a part.
  const page = missing.includes(PAGE) ? await download(PAGE) : undefined;
  const queue = missing.filter((path) => path !== PAGE).values();
  const work = async () => {
    for (const path of queue) await cache.put(path, (isAsset(path) && (await kept(path))) || (await download(path)));
  };
  await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, work));
  if (page) await cache.put(PAGE, page);
}

/** The cache of each open page. Pages are counted, since matching a lock's `clientId` to a client failed in Chromium. */
async function cachesInUse(): Promise<string[]> {
  const { held = [] } = await navigator.locks.query();
  return held.map(({ name = '' }) => name).filter(isOfThisFolder);
}

async function dropUnusedVersions(): Promise<void> {
  const [names, pages, inUse] = [await caches.keys(), await self.clients.matchAll(), await cachesInUse()];
  const { installing, waiting, active } = self.registration;
  const hasSuccessor = installing ?? waiting ?? (self.serviceWorker && self.serviceWorker !== active);
  // A page that is still starting has not said which version it runs.
  if (hasSuccessor || pages.length > inUse.length) return;
  const needed = new Set([cacheName, ...inUse]);
  for (const name of names) if (isOfThisFolder(name) && !needed.has(name)) await caches.delete(name);
}

async function answer(path: string): Promise<Response | undefined> {
  // An older page may ask for a sample that this version has dropped.
  return isAsset(path) || !files.includes(path) ? kept(path) : kept(path, cacheName);
}

// Taking over at once disturbs no open page, as each goes on with its own version until it is reloaded.
self.addEventListener('install', (event) => event.waitUntil(keepSite().then(() => self.skipWaiting())));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

// A page sends a message once it holds its lock, and gets one back when the site is whole.
self.addEventListener('message', (event) => {
  const welcome = async () => {
    await self.clients.claim();
    await keepSite();
    await dropUnusedVersions();
    event.source?.postMessage('kept');
  };
  event.waitUntil(welcome());
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const [address = ''] = request.url.split(/[?#]/);
  if (request.method !== 'GET' || !address.startsWith(folder)) return;
  const path = address.slice(folder.length) || PAGE;
  // Other sites may live below this folder.
  if (!files.includes(path) && !/^(assets|samples)\//.test(path)) return;
  const orFromHost = (response?: Response) => response ?? fetch(request);
  event.respondWith(answer(path).then(orFromHost, () => orFromHost()));
});
