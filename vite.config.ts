import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { jitlessZod } from './tooling/jitless-zod.ts';
import { licences } from './tooling/licences.ts';
import { offlineSite } from './tooling/offline-site.ts';
import { policyTag } from './tooling/policy-tag.ts';
import { staticBindings } from './tooling/static-bindings.ts';

const notices = licences();

export default defineConfig({
  base: './',
  plugins: [react(), policyTag(), jitlessZod(), notices.inPage, offlineSite()],
  worker: {
    format: 'es',
    plugins: () => [staticBindings(), jitlessZod(), notices.inWorker()],
    // Safari runs a worker's entry again if a chunk imports it, so what chunks share stands apart from the entry.
    rolldownOptions: {
      preserveEntrySignatures: 'allow-extension',
      output: {
        codeSplitting: {
          groups: [{ name: 'engine-core', tags: ['$initial'], test: (id) => !id.endsWith('/worker/engine.ts') }],
        },
      },
    },
  },
  build: {
    outDir: 'dist/site',
    // Monaco and three are large, and load after the tree is usable.
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
    // Small typefaces would otherwise be inlined into the first style sheet.
    assetsInlineLimit: 0,
  },
  test: {
    include: ['{src,tooling}/**/*.test.ts'],
    // Test files share a process, so the geometry kernel is compiled once.
    isolate: false,
    testTimeout: 60_000,
  },
});
