/** Adds to the built site the service worker that makes it usable offline, with a list of every file. */
import { createHash } from 'node:crypto';
import { globSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { build } from 'vite';

/** Every supported browser takes the woff2 form of a font. */
const NEVER_FETCHED = /\.(woff|ttf)$|^sitemap/;

/** The digests make a download fail if the host changes release halfway. Pages are exempt: some hosts add to them. */
function filesIn(folder: string) {
  const paths = globSync('**/*', { cwd: folder, withFileTypes: true }).filter((entry) => entry.isFile());
  return paths
    .map((entry) => join(entry.parentPath, entry.name))
    .map((path) => ({ path, url: relative(folder, path).replaceAll('\\', '/') }))
    .filter(({ url }) => !NEVER_FETCHED.test(url))
    .map(({ path, url }) => {
      const digest = createHash('sha256').update(readFileSync(path)).digest('base64');
      return {
        url,
        revision: digest.slice(0, 12),
        integrity: url.endsWith('.html') ? undefined : `sha256-${digest}`,
      };
    });
}

/** It must come after every integration that writes files. */
export function offlineCopy(): AstroIntegration {
  return {
    name: 'symbook-offline',
    hooks: {
      'astro:build:done': async ({ dir }) => {
        const folder = fileURLToPath(dir);
        await build({
          configFile: false,
          publicDir: false,
          logLevel: 'warn',
          define: { FILES: JSON.stringify(filesIn(folder)), 'process.env.NODE_ENV': '"production"' },
          build: {
            outDir: folder,
            emptyOutDir: false,
            lib: {
              entry: 'site/offline/service-worker.ts',
              formats: ['iife'],
              name: 'offline',
              fileName: () => 'service-worker.js',
            },
          },
        });
      },
    },
  };
}
