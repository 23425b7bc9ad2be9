import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'rolldown';

const ROOT = join(import.meta.dirname, '../..');

/** Imports TypeScript files of the project, by the names given. They share one copy of what they have in common. */
export async function importSource(name, files) {
  const dir = join(ROOT, 'node_modules/.cache/knurl-bench', name);
  await build({
    cwd: ROOT,
    input: files,
    platform: 'node',
    external: /^[@a-z][^:]*(?<!\.ts)$/,
    output: { dir, cleanDir: true, entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs' },
  });
  const modules = Object.keys(files).map(async (key) => [key, await import(pathToFileURL(join(dir, `${key}.mjs`)))]);
  return Object.fromEntries(await Promise.all(modules));
}
