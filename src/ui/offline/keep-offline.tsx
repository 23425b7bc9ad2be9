import { engine } from '../engine/engine.ts';
import { useOffline } from './offline-state.ts';
import { UpdateNotice } from './update-notice.tsx';
import { nameOf, VERSION_TAG, versionIn } from './versions.ts';

const LOOK_EVERY_MILLISECONDS = 3_600_000;
/** The viewport has asked for the kernel by then, if the document has a solid. */
const SETTLING_MILLISECONDS = 2000;

const version = document.querySelector<HTMLMetaElement>(`meta[name=${VERSION_TAG}]`)?.content;
const folder = new URL('./', location.href).href;

/** Without a connection or storage, all works as before, and the next occasion tries again. */
const quietly = (work: () => Promise<unknown>) => () => void work().catch(() => undefined);

/** Asks for what a reload would get: from the service worker if there is one, else from the host. */
const compareVersions = quietly(async () => {
  const newest = versionIn(await (await fetch('index.html', { cache: 'no-cache' })).text());
  if (newest) useOffline.setState({ updateNotice: newest !== version && <UpdateNotice key={newest} /> });
});

/** The first visit's own downloads go first. */
async function afterTheKernel(): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, SETTLING_MILLISECONDS));
  await new Promise<void>((resolve) => {
    const end = engine.subscribe('kernel', {}, ({ phase }) => {
      if (phase === 'downloading' || phase === 'starting') return;
      end();
      resolve();
    });
  });
}

const install = quietly(async () => {
  const registration = await navigator.serviceWorker.register('service-worker.js');
  await registration.update().catch(() => undefined);
  // One that is being installed is greeted when it takes over.
  if (!registration.installing) registration.active?.postMessage('running');
});

async function startServiceWorker(version: string): Promise<void> {
  const { serviceWorker, locks } = navigator;
  await new Promise((held, refused) => {
    locks.request(nameOf(folder, version), { mode: 'shared' }, () => new Promise(() => held(true))).catch(refused);
  });
  const isOwn = (worker: ServiceWorker | null) => worker?.scriptURL === `${folder}service-worker.js`;
  serviceWorker.onmessage = () => useOffline.setState({ isKept: true });
  serviceWorker.oncontrollerchange = () => {
    if (isOwn(serviceWorker.controller)) serviceWorker.controller?.postMessage('running');
    compareVersions();
  };
  if (isOwn(serviceWorker.controller)) compareVersions();
  else await afterTheKernel();
  install();
}

/** Has the browser keep the site, and offers a new version when there is one. It never reloads by itself. */
export function keepOffline(): void {
  // The development server's page has no version.
  if (version === undefined) return;
  // Pages served over plain http have neither.
  const canKeep = 'serviceWorker' in navigator && 'locks' in navigator;
  if (canKeep) quietly(() => startServiceWorker(version))();
  const look = canKeep ? install : compareVersions;
  setInterval(look, LOOK_EVERY_MILLISECONDS);
  window.addEventListener('online', look);
  document.addEventListener('visibilitychange', () => document.hidden || look());
  window.addEventListener('vite:preloadError', compareVersions);
}
