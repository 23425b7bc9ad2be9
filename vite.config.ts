import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  build: { outDir: 'dist/site' },
  test: {
    include: ['src/**/*.test.ts'],
    // Test files share a process, so the geometry kernel is compiled once.
    isolate: false,
    testTimeout: 60_000,
  },
});
