/** `npm run examples -- [PAGE or FOLDER]...` checks those pages, or all, without building the site. */
import { resolve, sep } from 'node:path';
import { checkPages, summarize } from './content.ts';
import { runExamples } from './examples.ts';
import { readPages, type SourcePage } from './pages.ts';

function isUnder(page: SourcePage, path: string): boolean {
  return (resolve(page.path) + sep).startsWith(resolve(path) + sep);
}

const all = readPages('content');
const paths = process.argv.length > 2 ? process.argv.slice(2) : ['content'];
const unknown = paths.filter((path) => !all.some((page) => isUnder(page, path)));
if (unknown.length > 0) {
  console.error(`No page is at ${unknown.join(', ')}.`);
  process.exit(2);
}

const chosen = all.filter((page) => paths.some((path) => isUnder(page, path)));
const report = checkPages(chosen, all, runExamples);
for (const failure of report.failures) console.error(`${failure}\n`);
console.log(summarize(report, chosen.length));
process.exitCode = report.failures.length > 0 ? 1 : 0;
