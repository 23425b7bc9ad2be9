import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { KnurlError } from '../errors/knurl-error.ts';

// The package finds itself by name, wherever it is installed and however this file is bundled.
const require = createRequire(import.meta.url);
const MANIFEST = 'knurl/package.json';

export const packageVersion = () => (require(MANIFEST) as { version: string }).version;

/** The folder of the built workbench. */
export function builtSite(): string {
  const site = join(dirname(require.resolve(MANIFEST)), 'dist/site');
  if (existsSync(join(site, 'index.html'))) return site;
  throw new KnurlError('not-found', 'The workbench is not built. Run npm run build first.');
}
