/** Checks pages without building them: front matter, MDX syntax, TeX, links and every example. */
import { createProcessor } from '@mdx-js/mdx';
import type { Root } from 'mdast';
import remarkDirective from 'remark-directive';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import { visit } from 'unist-util-visit';
import { renderResult } from '../../widgets/output/render.ts';
import { typeset } from '../../widgets/output/typeset.ts';
import { type ExampleRunner, judge } from './examples.ts';
import { checkExercises } from './exercises.ts';
import { findFences, lineOf } from './fences.ts';
import { addressesOf, type SourcePage } from './pages.ts';
import { messageOf, type Problem } from './problem.ts';

interface Findings {
  readonly examples: number;
  readonly exercises?: number;
  readonly problems: readonly Problem[];
}

export interface Report {
  readonly examples: number;
  readonly exercises: number;
  /** Each begins `path:line:`. */
  readonly failures: readonly string[];
}

const parser = createProcessor({ remarkPlugins: [remarkGfm, remarkMath, remarkDirective] });

/** Checks the `chosen` pages. Their links may lead to any of `all`. */
export function checkPages(
  chosen: readonly SourcePage[],
  all: readonly SourcePage[],
  run: ExampleRunner,
): Report {
  const addresses = all.flatMap(addressesOf);
  const findings = chosen.map((page) => ({ page, ...checkPage(page, addresses, run) }));
  return {
    examples: findings.reduce((sum, { examples }) => sum + examples, 0),
    exercises: findings.reduce((sum, { exercises = 0 }) => sum + exercises, 0),
    failures: findings.flatMap(({ page, problems }) =>
      [...page.problems, ...problems]
        .sort((a, b) => a.line - b.line)
        .map(({ line, message }) => `${page.path}:${line}: ${message}`),
    ),
  };
}

function checkPage(page: SourcePage, addresses: readonly string[], run: ExampleRunner): Findings {
  let tree: Root;
  try {
    tree = parser.parse(page.body);
  } catch (error) {
    const { line = 1 } = error as { line?: number };
    return { examples: 0, problems: [{ line, message: `MDX: ${messageOf(error)}` }] };
  }
  const { examples, problems } = checkExamples(tree, run);
  const { exercises, problems: faults } = checkExercises(tree);
  return {
    examples,
    exercises,
    problems: [...problems, ...faults, ...checkProse(tree, addresses), ...checkNames(page, addresses)],
  };
}

function checkExamples(tree: Root, run: ExampleRunner): Findings {
  const { fences, problems } = findFences(tree);
  const running = fences.filter(({ runs }) => runs);
  const results = run(running.map(({ example }) => example));
  running.forEach(({ example, source, output }, index) => {
    const result = results[index];
    const message = judge(example, result) ?? badTex(() => renderResult(result, typeset));
    const place = result.error && !example.expectsError ? source : (output ?? source);
    if (message) problems.push({ line: lineOf(place), message });
  });
  return { examples: running.filter(({ example }) => !example.file).length, problems };
}

function checkProse(tree: Root, addresses: readonly string[]): Problem[] {
  const problems: Problem[] = [];
  visit(tree, (node) => {
    let message: string | undefined;
    if (node.type === 'math' || node.type === 'inlineMath') {
      message = badTex(() => typeset(node.value, node.type === 'math'));
    } else if (node.type === 'link' || node.type === 'definition') {
      message = badLink(node.url, addresses);
    } else if (node.type === 'mdxTextExpression') {
      message = `MDX runs {${node.value}} as JavaScript. Put it in backticks, or write \\{.`;
    }
    if (message) problems.push({ line: lineOf(node), message });
  });
  return problems;
}

function badTex(render: () => unknown): string | undefined {
  try {
    render();
    return undefined;
  } catch (error) {
    return `Bad TeX: ${messageOf(error)}`;
  }
}

function badLink(url: string, addresses: readonly string[]): string | undefined {
  if (/^([a-z]+:|#)/.test(url) || addresses.includes(url.replace(/[#?].*/, ''))) return undefined;
  return `Dead link "${url}". A link starts at the site's root and ends with a slash: /reference/diff/.`;
}

function checkNames(page: SourcePage, addresses: readonly string[]): Problem[] {
  const missing = page.related.filter((name) => !addresses.includes(`/reference/${name}/`));
  const shared = addressesOf(page).filter((own) => addresses.indexOf(own) !== addresses.lastIndexOf(own));
  return [
    ...missing.map((name) => `The related function "${name}" has no reference page.`),
    ...shared.map((address) => `Another page also claims ${address}.`),
  ].map((message) => ({ line: 1, message }));
}

export function summarize({ examples, exercises, failures }: Report, pages: number): string {
  return `${examples} examples and ${exercises} exercises on ${pages} pages, ${failures.length} failed`;
}
