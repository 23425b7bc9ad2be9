// Serves dist/site at SITE_URL, with the page's own policy as a header so that the workers are under it too.
import { readFile } from 'node:fs/promises';
import { JITTER, pause } from './jitter.js';
import { staticHost } from './static-host.js';

const site = new URL(process.env.SITE_URL);
const root = new URL('../../dist/site/', import.meta.url);

const page = await readFile(new URL('index.html', root), 'utf8');
const [, policy] = /"Content-Security-Policy" content="([^"]+)"/.exec(page);

const read = (path) =>
  path.startsWith(site.pathname) &&
  readFile(new URL(`./${path.slice(site.pathname.length)}`, root)).catch(() => undefined);

staticHost(JITTER ? (path) => pause().then(() => read(path)) : read, policy).listen(Number(site.port), site.hostname);
