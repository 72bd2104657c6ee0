import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findDeadLinks } from '../../site/checks/built-links.ts';
import { checkPages } from '../../site/checks/content.ts';
import { runExamples } from '../../site/checks/examples.ts';
import { readPages } from '../../site/checks/pages.ts';

function folderWith(files: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), 'symbook-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

function failuresOf(files: Record<string, string>) {
  const folder = folderWith(files);
  const pages = readPages(folder);
  return checkPages(pages, pages, runExamples).failures.map((failure) => failure.slice(folder.length + 1));
}

/** The body starts at line 5. */
const page = (...blocks: string[]) => `---\ntitle: T\ndescription: D\n---\n${blocks.join('\n')}`;
const fence = (info: string, text: string) => `\`\`\`${info}\n${text}\n\`\`\``;

test('a page runs in one session, with its files, dialects and expected errors', () => {
  const body = page(
    fence('matlab', 'syms x'),
    fence('matlab file=twice.m', 'function y = twice(x)\ny = 2*x;'),
    fence('matlab norun', 'not code at all ('),
    fence('matlab dialect=current', 'twice(x) == 1'),
    fence('output', 'ans =\n\n  2*x == 1'),
    fence('matlab error', "error('As planned.')"),
    fence('output', 'As planned.'),
    '[Here](/a/), and $x^2$.',
  );
  expect(failuresOf({ 'a.mdx': body })).toEqual([]);
});

test('every mistake of every page is reported, with its line', () => {
  expect(
    failuresOf({
      'a.mdx': page(fence('matlab', '1 + 1'), fence('output', 'ans =\n3'), fence('matlab', 'disp(1)')),
      'b.mdx': page(fence('matlab', 'nowhere'), fence('matlab error', 'x = 1;'), fence('matlab nrun', '')),
      'c.mdx': page('$\\nonsense$', '[gone](/gone/)', 'the set {x}', fence('output', '1')),
      'd.mdx': page('', '<div'),
      'reference/f.mdx': page(),
    }),
  ).toEqual(
    [
      /^a.mdx:8: The output differs.*- 3.*\+ +2/s,
      /^a.mdx:12: .*no output fence/,
      /^b.mdx:5: Unexpected error/,
      /^b.mdx:8: .*ran without one/,
      /^b.mdx:11: Unknown flag "nrun"/,
      /^c.mdx:5: Bad TeX/,
      /^c.mdx:6: Dead link/,
      /^c.mdx:7: MDX runs/,
      /^c.mdx:8: An output fence/,
      /^d.mdx:6: MDX/,
      /f.mdx:1: .*category/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test('related functions must have a page, which may be a shared one', () => {
  const entry = '---\ntitle: T\ndescription: D\ncategory: basics\nalso: [bigF]\nrelated: [bigF, bigf]\n---';
  expect(failuresOf({ 'reference/f.mdx': entry })).toEqual([
    expect.stringContaining('"bigf" has no reference page'),
  ]);
});

test('links of the built site are followed to pages and headings, under its base path', () => {
  const links = ['/b/a/', '/b/a/#top', 'https://example.org/', '/a/', '/b/a/#absent'];
  const folder = folderWith({
    'index.html': links.map((link) => `<a href="${link}">x</a>`).join(''),
    'a/index.html': '<h1 id="top">A</h1>',
  });
  expect(findDeadLinks(folder, '/b')).toEqual(['/b/: dead link "/a/"', '/b/: dead link "/b/a/#absent"']);
});
