import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { defineConfig, type Plugin } from 'vitest/config';
import { parse } from 'yaml';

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

/** A reference page's title, description, calling forms and meaning, as plain text. */
function helpEntry(name: string, page: string) {
  const [, heading, body] = page.match(/^---\n([\s\S]*?)\n---\n([\s\S]*)/) ?? [];
  const { title, description, category, also = [] } = parse(heading ?? '{}');
  if (!category) return [];
  const opening = body
    .split(/^## Example/m)[0]
    .replace(/^```.*\n([\s\S]*?)^```\n/gm, (_, code) => code.replace(/^(?=.)/gm, '    '))
    .replace(/\[([^[\]]*)\]\(\/[^)]*\)/g, '$1')
    .replace(/[`$]|\*\*|^(:::|import ).*/gm, '');
  return [
    { names: [name, ...also], text: `${title}: ${description}\n\n${opening.replace(/^\n+/, '').trimEnd()}` },
  ];
}

/** Fills the list that `help` reads from the reference pages. */
export function helpIndex(): Plugin {
  const folder = new URL('./content/reference/', import.meta.url);
  return {
    name: 'help-index',
    load(id) {
      if (!id.endsWith('/help/entries.ts')) return undefined;
      const entries = readdirSync(folder)
        .filter((file) => file.endsWith('.mdx'))
        .flatMap((file) => helpEntry(file.slice(0, -4), readFileSync(new URL(file, folder), 'utf8')));
      return `export const HELP_ENTRIES = ${JSON.stringify(entries)};`;
    },
  };
}

export default defineConfig({
  plugins: [packIndex(), helpIndex(), plotlySource()],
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
