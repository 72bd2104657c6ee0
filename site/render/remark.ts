/** The Markdown plugin: examples become cells that hold their results, TeX is typeset, links get the base path. */
import { resolve } from 'node:path';
import type { Root, RootContent } from 'mdast';
import type { MdxJsxAttribute } from 'mdast-util-mdx';
import { visit } from 'unist-util-visit';
import type { VFile } from 'vfile';
import type { RunResult } from '../../engine/matlab/api/output.ts';
import { compactJson } from '../../engine/plot/draw/compact.ts';
import { toSvg } from '../../engine/plot/svg/figure.ts';
import { highlight } from '../../widgets/code/highlight.ts';
import type { Illustrator } from '../../widgets/figure/markup.ts';
import { renderResult } from '../../widgets/output/render.ts';
import { typeset } from '../../widgets/output/typeset.ts';
import { Markup, markup } from '../../widgets/shared/markup.ts';
import type { ExampleRunner } from '../checks/examples.ts';
import { findExercises, runSolution } from '../checks/exercises.ts';
import { type Example, findFences } from '../checks/fences.ts';
import { readPages } from '../checks/pages.ts';
import { withBase } from '../navigation/outline.ts';
import { functionsIn, linkerFor, linkProse } from './function-links.ts';

export function remarkSymbook({ base, run }: { base: string; run: ExampleRunner }) {
  const pages = readPages('content');
  return (tree: Root, { path }: VFile) => {
    const examples = findFences(tree)
      .fences.filter(({ runs }) => runs)
      .map(({ example }) => example);
    const linker = linkerFor(
      pages,
      pages.find((page) => resolve(page.path) === path),
      examples,
    );
    linkProse(tree, linker);
    replaceExamples(tree, run, (example) => functionLinks(functionsIn(example, linker), base));
    replaceSolutions(tree);
    visit(tree, (node, index = 0, parent = tree) => {
      if (node.type === 'math' || node.type === 'inlineMath') {
        parent.children[index] = formula(node.value, node.type === 'math');
      } else if ((node.type === 'link' || node.type === 'definition') && node.url.startsWith('/')) {
        node.url = withBase(base, node.url);
      } else if (node.type === 'table') {
        // On a phone a table scrolls, so the keyboard must be able to reach it.
        Object.assign(node, { data: { hProperties: { tabIndex: 0 } } });
      }
    });
  };
}

function functionLinks(names: readonly string[], base: string): Markup {
  const links = names.map((name) => markup`<a href="${withBase(base, `/reference/${name}/`)}">${name}</a>`);
  return markup`<div slot="functions" class="cell-functions" data-pagefind-ignore>${links}</div>`;
}

function replaceExamples(tree: Root, run: ExampleRunner, linksFor: (example: Example) => Markup): void {
  const { fences } = findFences(tree);
  const running = fences.filter(({ runs }) => runs);
  const results = run(running.map(({ example }) => example));
  for (const fence of fences) {
    const { example, parent, source, output } = fence;
    const siblings: RootContent[] = parent.children;
    const replacement = fence.runs
      ? cell(example, results[running.indexOf(fence)], linksFor(example))
      : listing(example);
    siblings.splice(siblings.indexOf(source), output ? 2 : 1, replacement);
  }
}

/** A solution is shown as its working, and then the code that did it. */
function replaceSolutions(tree: Root): void {
  for (const { node, solution } of findExercises(tree)) {
    if (!solution) continue;
    const code = codeBlock({
      code: solution.value,
      language: solution.lang === 'mupad' ? 'mupad' : 'matlab',
    });
    const outputs = markup`<div class="sym-outputs">${renderResult(runSolution(solution), typeset, illustrate)}</div>`;
    const attributes = { slot: 'solution', class: 'solution sym-frame', 'data-pagefind-ignore': '' };
    const children: RootContent[] = node.children;
    children[children.indexOf(solution)] = element('div', attributes, markup`${code}${outputs}`);
    node.attributes.push(
      { type: 'mdxJsxAttribute', name: 'class', value: 'not-content' },
      { type: 'mdxJsxAttribute', name: 'data-verified', value: '' },
    );
    // MDX would wrap a hint that stands on one line in a paragraph, away from its slot.
    for (const [k, child] of children.entries()) {
      const [only, ...others] = child.type === 'paragraph' ? child.children : [];
      if (only?.type === 'mdxJsxTextElement' && others.length === 0) children[k] = only;
    }
  }
}

function codeBlock({ code, language }: Pick<Example, 'code' | 'language'>): Markup {
  return markup`<pre class="sym-code">${highlight(code, language)}</pre>`;
}

function listing(example: Example): RootContent {
  return element('div', { class: 'listing sym-frame not-content' }, codeBlock(example));
}

const illustrate: Illustrator = (figure) => ({
  svg: new Markup(toSvg(figure, 'page')),
  json: compactJson(figure),
});

function cell(example: Example, result: RunResult, links: Markup): RootContent {
  const { language, dialect, file } = example;
  const title = file && markup`<div slot="title" class="sym-file-name">${file}</div>`;
  const outputs = markup`<div slot="built" class="sym-outputs" data-pagefind-ignore>${renderResult(result, typeset, illustrate)}</div>`;
  return element(
    'sym-cell',
    { class: 'not-content', session: 'page', language, dialect, ...(file && { 'data-file': file }) },
    markup`${title}${codeBlock(example)}${outputs}${links}`,
  );
}

function formula(tex: string, isDisplay: boolean): RootContent {
  const common = { class: 'math not-content', 'data-pagefind-ignore': '' };
  return isDisplay
    ? element('div', { ...common, tabindex: '0' }, typeset(tex, true))
    : element('span', common, typeset(tex));
}

/** Astro's `set:html` passes finished HTML through, which is far quicker than a tree of its thousands of spans. */
function element(name: string, attributes: Record<string, string>, content: Markup): RootContent {
  const fields = {
    name,
    attributes: Object.entries({ ...attributes, 'set:html': content.html }).map(
      ([key, value]): MdxJsxAttribute => ({ type: 'mdxJsxAttribute', name: key, value }),
    ),
    children: [],
  };
  return name === 'span'
    ? { type: 'mdxJsxTextElement', ...fields }
    : { type: 'mdxJsxFlowElement', ...fields };
}
