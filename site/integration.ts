/** Ties the checks to Astro's build: the pages before it starts, and the links once it is done. */
import { cpSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { AstroError } from 'astro/errors';
import { findDeadLinks } from './checks/built-links.ts';
import { checkPages, summarize } from './checks/content.ts';
import type { ExampleRunner } from './checks/examples.ts';
import { readPages } from './checks/pages.ts';

function failOn(failures: readonly string[]): void {
  if (failures.length === 0) return;
  const error = new AstroError(`The guide has mistakes:\n\n${failures.join('\n\n')}`);
  throw Object.assign(error, { stack: '' });
}

export function checkedGuide({ base, run }: { base: string; run: ExampleRunner }): AstroIntegration {
  return {
    name: 'symbook',
    hooks: {
      'astro:config:setup': ({ command, logger }) => {
        if (command !== 'build') return;
        const pages = readPages('content');
        const report = checkPages(pages, pages, run);
        logger.info(summarize(report, pages.length));
        failOn(report.examples > 0 ? report.failures : [...report.failures, 'No page has an example.']);
      },
      'astro:build:done': ({ dir }) => {
        cpSync('dist/widgets', new URL('widgets', dir), { recursive: true });
        failOn(findDeadLinks(fileURLToPath(dir), base));
      },
    },
  };
}
