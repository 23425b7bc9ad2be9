import { createServer } from 'node:http';
import { extname } from 'node:path';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain',
  '.wasm': 'application/wasm',
};

/** Playwright hears nothing of what a policy stops in a worker, nor of what a script tries and catches. */
export const VIOLATION_LISTENER = `addEventListener('securitypolicyviolation', (event) =>
  console.error('Against the policy:', event.effectiveDirective, event.blockedURI, 'in', event.sourceFile));`;

/**
 * The plainest static host. `read` gives the bytes at a path, or nothing.
 * A `policy` goes with every file, and workers then tell the console when they break it.
 */
export function staticHost(read, policy) {
  return createServer(async (request, response) => {
    const path = new URL(request.url, 'http://127.0.0.1').pathname.replace(/\/$/, '/index.html');
    let data = await read(path);
    if (!data) return void response.writeHead(404).end();
    if (policy) response.setHeader('content-security-policy', policy);
    if (policy && request.headers['sec-fetch-dest'] === 'worker') data = Buffer.from(`${VIOLATION_LISTENER}${data}`);
    const type = TYPES[extname(path)] ?? 'application/octet-stream';
    response.writeHead(200, { 'content-type': type, 'content-length': data.length }).end(data);
  });
}
