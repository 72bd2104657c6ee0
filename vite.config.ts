import { existsSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { defineConfig, type Plugin } from 'vitest/config';

/** Works out the index of packs while building, so that a bundle holds the table and not the packs. */
export function packIndex(): Plugin {
  return {
    name: 'pack-index',
    apply: 'build',
    async load(id) {
      if (!id.endsWith('/session/pack-index.ts')) return undefined;
      const { PACK_INDEX } = await import(pathToFileURL(id).href);
      // Names with the same packs are listed together, which halves the table.
      const groups = Map.groupBy(Object.keys(PACK_INDEX).sort(), (name) => PACK_INDEX[name].join(' '));
      const rows = [...groups].map(([packs, names]) => [packs, names.join(' ')]);
      return `export const PACK_INDEX = Object.fromEntries(${JSON.stringify(rows)}.flatMap(
        ([packs, names]) => names.split(' ').map((name) => [name, packs.split(' ')])));`;
    },
  };
}

/** Plotly as text, for the command line to put in a figure's page. */
function plotlySource(): Plugin {
  const path = 'node_modules/plotly.js/dist/plotly.min.js';
  return {
    name: 'plotly-source',
    generateBundle() {
      if (existsSync(path))
        this.emitFile({ type: 'asset', fileName: 'assets/plotly.txt', source: readFileSync(path) });
    },
  };
}

export default defineConfig({
  plugins: [packIndex(), plotlySource()],
  publicDir: false,
  build: {
    outDir: 'dist/engine',
    target: 'node20',
    ssr: true,
    rolldownOptions: {
      checks: { bundlerTimings: false },
      input: { index: 'engine/index.ts', symbook: 'engine/cli/symbook.ts' },
    },
  },
  test: { include: ['test/**/*.test.ts'], testTimeout: 60_000, isolate: false },
});
