// The command line in a few files, which Node starts much sooner than the library's hundreds.
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'rolldown';

export default defineConfig({
  input: { knurl: fileURLToPath(new URL('../src/cli/main.ts', import.meta.url)) },
  platform: 'node',
  // Packages stay where npm puts them, with their licences, and can be replaced.
  external: /^[@a-z][^:]*$/,
  output: { dir: 'dist/bin', cleanDir: true, chunkFileNames: '[name].js' },
});
