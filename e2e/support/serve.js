// Serves dist/site at SITE_URL as the plainest static host would.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

const site = new URL(process.env.SITE_URL);
const root = new URL('../../dist/site/', import.meta.url);

async function fileAt(pathname) {
  if (!pathname.startsWith(site.pathname)) return undefined;
  const file = new URL(`./${pathname.slice(site.pathname.length) || 'index.html'}`, root);
  const data = await readFile(file).catch(() => undefined);
  return data && { data, type: TYPES[extname(file.pathname)] ?? 'application/octet-stream' };
}

createServer(async (request, response) => {
  const file = await fileAt(new URL(request.url, site).pathname);
  if (file) response.writeHead(200, { 'content-type': file.type, 'content-length': file.data.length }).end(file.data);
  else response.writeHead(404).end();
}).listen(Number(site.port), site.hostname);
