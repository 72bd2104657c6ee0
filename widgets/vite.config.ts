import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';
import { helpIndex, packIndex } from '../vite.config.ts';
import { BROWSERS } from './browsers.ts';

const checks = { bundlerTimings: false };
const WORKER_FILES = 'worker/[name]-[hash].js';

/** KaTeX's style sheet and fonts as plain files, which the site links and the widgets share. */
function katexFiles(): Plugin {
  const folder = 'node_modules/katex/dist';
  return {
    name: 'katex-files',
    generateBundle() {
      const copy = (from: string, fileName: string) =>
        this.emitFile({ type: 'asset', fileName, source: readFileSync(`${folder}/${from}`) });
      copy('katex.min.css', 'katex.css');
      for (const font of readdirSync(`${folder}/fonts`).filter((name) => name.endsWith('.woff2'))) {
        copy(`fonts/${font}`, `fonts/${font}`);
      }
    },
  };
}

/** Plotly's core imports a style sheet for maps. Linked into a host's page, it would fail under a strict policy, and Plotly with it. */
const withoutMapStyles: Plugin = {
  name: 'without-map-styles',
  enforce: 'pre',
  resolveId: (id) => (id.endsWith('maplibre-gl.css') ? '\0no-map-styles' : undefined),
  load: (id) => (id === '\0no-map-styles' ? '' : undefined),
};

export default defineConfig({
  base: './',
  publicDir: false,
  // Some of Plotly's parts were written for Node.
  define: { global: 'globalThis' },
  plugins: [withoutMapStyles, katexFiles(), helpIndex()],
  worker: {
    format: 'es',
    plugins: () => [packIndex(), helpIndex()],
    rolldownOptions: {
      checks: { ...checks, ineffectiveDynamicImport: false },
      output: { entryFileNames: WORKER_FILES, chunkFileNames: WORKER_FILES },
    },
  },
  build: {
    outDir: 'dist/widgets',
    assetsDir: '',
    target: BROWSERS,
    modulePreload: false,
    reportCompressedSize: false,
    rolldownOptions: { checks, input: 'widgets/symbook.ts', output: { entryFileNames: 'symbook.js' } },
  },
});
