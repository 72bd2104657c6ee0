import { defineConfig } from 'vitest/config';

export default defineConfig({
  build: {
    outDir: 'dist/engine',
    target: 'node20',
    ssr: true,
    rolldownOptions: { input: { index: 'engine/index.ts' } },
  },
  test: { include: ['test/**/*.test.ts'], testTimeout: 60_000, isolate: false },
});
