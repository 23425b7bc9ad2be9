import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeServiceWorker } from '../../tooling/offline-site.ts';
import { staticHost } from './static-host.js';

export const BUILT_SITE = fileURLToPath(new URL('../../dist/site', import.meta.url));

/** A host of a test's own, which sends no policy, and on which the site can be replaced or go down. */
export class Deployment {
  /** The folder on the disk for each folder of the host. */
  readonly sites = new Map([['/knurl/', BUILT_SITE]]);
  /** Files that the host answers with 404. */
  missing: RegExp | undefined;
  readonly requests: string[] = [];
  url = '';
  private readonly scratch = mkdtempSync(join(tmpdir(), 'knurl-site-'));
  private readonly server = staticHost((path) => {
    this.requests.push(path);
    const [folder, site] = [...this.sites].findLast(([folder]) => path.startsWith(folder)) ?? [];
    if (!site || this.missing?.test(path)) return undefined;
    return readFile(join(site, path.slice(folder.length))).catch(() => undefined);
  });

  async start() {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${this.server.address().port}/knurl/`;
  }

  stop() {
    this.server.close();
    this.server.closeAllConnections();
    rmSync(this.scratch, { recursive: true, force: true });
  }

  /** A version in which every script has another name and the sample `nut` is gone. */
  async nextVersion() {
    const site = this.scratch;
    cpSync(BUILT_SITE, site, { recursive: true });
    const scripts = readdirSync(join(site, 'assets')).filter((name) => name.endsWith('.js'));
    const renamed = (text) => text.replace(new RegExp(scripts.join('|'), 'g'), (name) => name.replace('.js', '2.js'));
    for (const path of ['index.html', ...scripts.map((name) => `assets/${name}`)]) {
      const text = renamed(readFileSync(join(site, path), 'utf8'));
      rmSync(join(site, path));
      writeFileSync(join(site, renamed(path)), text);
    }
    rmSync(join(site, 'samples/nut.knurl'));
    await writeServiceWorker(site);
    return site;
  }
}
