import { once } from 'node:events';
import { createReadStream, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { pipeline } from 'node:stream';
import { InvalidArgumentError } from 'commander';
import type { Command } from 'commander';
import { KnurlError } from '../../errors/knurl-error.ts';
import { Folder } from '../folder.ts';
import { builtSite } from '../package-files.ts';
import { SITE_POLICY } from '../site-policy.ts';
import { print } from '../terminal.ts';

const HOST = '127.0.0.1';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.txt': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.wasm': 'application/wasm',
  '.ttf': 'font/ttf',
  '.woff2': 'font/woff2',
};

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('Give a number from 0 to 65535.');
}

function fileFor(site: Folder, url = '/'): string | undefined {
  try {
    const path = decodeURIComponent(new URL(url, `http://${HOST}`).pathname);
    return site.locate(path.endsWith('/') ? `${path}index.html` : path);
  } catch {
    return undefined;
  }
}

function respond(site: Folder, { method, url }: IncomingMessage, response: ServerResponse): void {
  if (method !== 'GET' && method !== 'HEAD') return void response.writeHead(405, { allow: 'GET, HEAD' }).end();
  const file = fileFor(site, url);
  if (!file) return void response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found\n');
  response.writeHead(200, {
    'content-type': TYPES[extname(file)] ?? 'application/octet-stream',
    'content-length': statSync(file).size,
    // The names of built assets change with their contents.
    'cache-control': url?.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
    'content-security-policy': SITE_POLICY,
    'x-content-type-options': 'nosniff',
  });
  // A browser that goes away is no fault.
  pipeline(createReadStream(file), response, () => undefined);
}

async function serve({ port }: { port: number }): Promise<void> {
  const site = new Folder(builtSite());
  const server = createServer((request, response) => respond(site, request, response)).listen(port, HOST);
  await once(server, 'listening').catch(({ code, message }: NodeJS.ErrnoException) => {
    const cause = code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${message})`;
    throw new KnurlError('in-use', `Port ${port} ${cause}. Choose another with --port.`);
  });
  print(`Knurl is at http://${HOST}:${(server.address() as AddressInfo).port}/`);
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description(`serve the workbench on ${HOST}`)
    .option('--port <n>', 'or 0 for any free one', parsePort, 4173)
    .action(serve);
}
