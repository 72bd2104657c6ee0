/** Links the names of functions to their reference pages: in prose, and under each cell. */
import type { Root } from 'mdast';
import { SKIP, visit } from 'unist-util-visit';
import { tokenize } from '../../widgets/code/tokens.ts';
import type { Example } from '../checks/fences.ts';
import type { SourcePage } from '../checks/pages.ts';

/** The address, from the site's root, of a function that this page may link to. */
export type Linker = (name: string) => string | undefined;

const VARIABLES = /(?<=\bsyms )[\w ]+|\b\w+(?=(\([\w, ]*\))? *=(?!=))|\[[\w, ~]+\](?= *=(?!=))/g;

/** A page does not link to itself, nor a name that its examples use for a variable, as they may `beta` or `root`. */
export function linkerFor(
  pages: readonly SourcePage[],
  own: SourcePage | undefined,
  examples: readonly Example[],
): Linker {
  const variables = examples.flatMap(({ code }) => code.match(VARIABLES)?.join(' ').match(/\w+/g) ?? []);
  const names = new Set(pages.filter((page) => page !== own).flatMap((page) => page.functions));
  return (name) => (names.has(name) && !variables.includes(name) ? `/reference/${name}/` : undefined);
}

/** The documented functions that an example calls, in order. MuPAD's have other arguments, and pages of their own. */
export function functionsIn({ code, language }: Example, linker: Linker): string[] {
  const calls = tokenize(language === 'matlab' ? code : '', language)
    .filter(({ kind }) => kind === 'call' || kind === 'keyword')
    .map(({ text }) => text);
  return [...new Set(calls)].filter(linker);
}

/** Links the first mention of each function in each section: `diff`, or a call such as `diff(f, x)`. */
export function linkProse(tree: Root, linker: Linker): void {
  const linked = new Set<string>();
  visit(tree, (node, index = 0, parent = tree) => {
    if (node.type === 'heading' || node.type === 'tableRow') linked.clear();
    if (node.type === 'link') linked.add(node.url);
    if (node.type === 'heading' || node.type === 'link' || node.type === 'linkReference') return SKIP;
    if (node.type !== 'inlineCode') return undefined;
    const url = linker(/^(\w+)(\(.*\))?$/.exec(node.value)?.[1] ?? '');
    if (!url || linked.has(url)) return undefined;
    linked.add(url);
    parent.children[index] = { type: 'link', url, children: [node] };
    return SKIP;
  });
}
